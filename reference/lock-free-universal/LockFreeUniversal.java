/**
 * Makes any sequential object lock-free. Each thread walks along an agreed log of calls, proposing
 * its own at every place, and applies what it passes to a replica of its own.
 *
 * <p>Callers: threads with their own ids. Progress: lock-free; a thread loses a place only to a call
 * that then needs no further consensus. Ordering: consensus publishes the entries.
 */
public class LockFreeUniversal {
  private static final class Entry {
    final int invocation;
    final ConsensusObject<Entry> successor = new ConsensusObject<>();

    Entry(int invocation) {
      this.invocation = invocation;
    }
  }

  /** How far one thread has walked. */
  private static final class Cursor {
    final SequentialObject replica;
    Entry last;

    Cursor(SequentialObject replica, Entry last) {
      this.replica = replica;
      this.last = last;
    }
  }

  private final Cursor[] cursors;

  public LockFreeUniversal(int threads, SequentialObject initial) {
    cursors = new Cursor[threads];
    Entry start = new Entry(0);
    for (int i = 0; i < threads; i++) {
      cursors[i] = new Cursor(initial.copy(), start);
    }
  }

  public int apply(int thread, int invocation) {
    Entry mine = new Entry(invocation);
    Cursor cursor = cursors[thread];
    while (true) {
      Entry next = cursor.last.successor.decide(mine);
      cursor.last = next;
      int response = cursor.replica.apply(next.invocation);
      if (next == mine) {
        return response;
      }
    }
  }
}
