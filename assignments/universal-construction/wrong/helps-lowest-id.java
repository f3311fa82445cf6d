// expect: not-wait-free
// The waiting call with the lowest id is always preferred, so a higher one never gets its turn.

import java.util.concurrent.atomic.AtomicReferenceArray;

public class Universal {
  private static final class Entry {
    final int invocation;
    final ConsensusObject<Entry> successor = new ConsensusObject<>();

    volatile boolean logged;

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
      Entry proposal = mine;
      for (int i = thread - 1; i >= 0; i--) {
        Entry other = announced.get(i);
        if (other != null && !other.logged) {
          proposal = other;
        }
      }
      Entry next = cursor.last.successor.decide(proposal);
      next.logged = true;
      cursor.last = next;
      int response = cursor.replica.apply(next.invocation);
      if (next == mine) {
        return response;
      }
    }
  }
}
