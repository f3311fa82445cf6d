// expect: not-wait-free
// Each thread helps only the next id, so a call gets no help while the id before it is idle.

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

  private final AtomicReferenceArray<Entry> announced;
  private final Entry[] reached;
  private final SequentialObject[] copies;

  public Universal(int threads, SequentialObject initial) {
    announced = new AtomicReferenceArray<>(threads);
    reached = new Entry[threads];
    copies = new SequentialObject[threads];
    Entry start = new Entry(0);
    for (int i = 0; i < threads; i++) {
      reached[i] = start;
      copies[i] = initial.copy();
    }
  }

  public int apply(int thread, int invocation) {
    Entry mine = new Entry(invocation);
    announced.set(thread, mine);
    while (true) {
      Entry other = announced.get((thread + 1) % reached.length);
      Entry next = reached[thread].successor.decide(other == null || other.logged ? mine : other);
      next.logged = true;
      reached[thread] = next;
      int response = copies[thread].apply(next.invocation);
      if (next == mine) {
        return response;
      }
    }
  }
}
