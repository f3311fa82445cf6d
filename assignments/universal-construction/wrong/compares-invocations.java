// expect: wrong-result
// A thread knows its call by the invocation, so it mistakes an equal one for its own.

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
      if (next.invocation == invocation) {
        return response;
      }
    }
  }
}
