// Each thread keeps its own sense, and the count runs down by compare-and-set.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

public class SenseBarrier {
  private final boolean[] senses;
  private final AtomicInteger missing;
  private final AtomicBoolean released = new AtomicBoolean();

  public SenseBarrier(int parties) {
    senses = new boolean[parties];
    missing = new AtomicInteger(parties);
  }

  public void await(int id) {
    senses[id] = !senses[id];
    int seen;
    do {
      seen = missing.get();
    } while (!missing.compareAndSet(seen, seen == 1 ? senses.length : seen - 1));
    if (seen == 1) {
      released.set(senses[id]);
    }
    while (released.get() != senses[id]) {
      Thread.yield();
    }
  }
}
