// expect: data-race
// All threads apply the log to the same object.
public class LockFreeUniversal {
  private static final class Entry {
    final int invocation;
    final ConsensusObject<Entry> successor = new ConsensusObject<>();

    Entry(int invocation) {
      this.invocation = invocation;
    }
  }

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
      cursors[i] = new Cursor(initial, start);
    }
  }

  public int apply(int thread, int invocation) {
    Entry mine = new Entry(invocation);
    Cursor cursor = cursors[thread];
    while (true) {
      Entry next = cursor.last.successor.decide(mine);
      cursor.last = next;
      if (next == mine) {
        return cursor.replica.apply(invocation);
      }
    }
  }
}
