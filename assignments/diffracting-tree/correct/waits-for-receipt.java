// A call that has found a partner waits for it, which blocks but is safe.

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class DiffractingTree {
  private static final int SLOTS = 2;
  private static final int LOOKS = 16;

  private static final class Balancer {
    private final AtomicReferenceArray<AtomicInteger> prism = new AtomicReferenceArray<>(SLOTS);
    private final AtomicInteger toggle = new AtomicInteger();

    int pass() {
      int slot = ThreadLocalRandom.current().nextInt(SLOTS);
      AtomicInteger ticket = new AtomicInteger();
      AtomicInteger waiting = prism.compareAndExchange(slot, null, ticket);
      if (waiting == null) {
        for (int look = 0; look < LOOKS && prism.get(slot) == ticket; look++) {
          Thread.onSpinWait();
        }
        if (!prism.compareAndSet(slot, ticket, null)) {
          while (ticket.get() == 0) {
            Thread.onSpinWait();
          }
          return 0;
        }
      } else if (prism.compareAndSet(slot, waiting, null)) {
        waiting.set(1);
        return 1;
      }
      return toggle.getAndIncrement() & 1;
    }
  }

  private final int width;

  private final Balancer[] balancers;

  private final AtomicIntegerArray leaves;

  public DiffractingTree(int width) {
    this.width = width;
    leaves = new AtomicIntegerArray(width);
    balancers = new Balancer[width];
    for (int i = 1; i < width; i++) {
      balancers[i] = new Balancer();
    }
  }

  public int getAndIncrement() {
    int leaf = 0;
    for (int bit = 1; bit < width; bit *= 2) {
      leaf += bit * balancers[bit + leaf].pass();
    }
    return leaf + width * leaves.getAndIncrement(leaf);
  }
}
