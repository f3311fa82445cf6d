import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Makes any sequential object wait-free. Each thread walks along an agreed log of calls, and applies
 * them to a replica of its own. The places in the log favour the threads in turn.
 *
 * <p>Callers: threads with their own ids. Progress: wait-free; an announced call is in the log within
 * one more place than there are threads, and its owner need only walk that far. Ordering: entries
 * are published by the announcement, and the log's links by consensus.
 */
public class Universal {
  private static final class Entry {
    final int invocation;
    final ConsensusObject<Entry> successor = new ConsensusObject<>();

    /** Every thread sets this before it walks on, so none proposes an entry that it has passed. */
    volatile boolean logged;

    Entry(int invocation) {
      this.invocation = invocation;
    }
  }

  /** How far one thread has walked. */
  private static final class Cursor {
    final SequentialObject replica;
    Entry last;
    int favoured;

    Cursor(SequentialObject replica, Entry last) {
      this.replica = replica;
      this.last = last;
    }
  }

  private final AtomicReferenceArray<Entry> announced;
  private final Cursor[] cursors;

  public Universal(int threads, SequentialObject initial) {
    announced = new AtomicReferenceArray<>(threads);
    cursors = new Cursor[threads];
    Entry start = new Entry(0);
    for (int i = 0; i < threads; i++) {
      cursors[i] = new Cursor(initial.copy(), start);
    }
  }

  public int apply(int thread, int invocation) {
    Entry mine = new Entry(invocation);
    announced.set(thread, mine);
    Cursor cursor = cursors[thread];
    while (true) {
      Entry other = announced.get(cursor.favoured);
      Entry proposal = other != null && !other.logged ? other : mine;
      Entry next = cursor.last.successor.decide(proposal);
      next.logged = true;
      cursor.last = next;
      cursor.favoured = (cursor.favoured + 1) % cursors.length;
      int response = cursor.replica.apply(next.invocation);
      if (next == mine) {
        return response;
      }
    }
  }
}
