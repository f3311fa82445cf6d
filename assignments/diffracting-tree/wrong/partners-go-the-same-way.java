// expect: not-linearizable
// Both calls of a pair go left.

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class DiffractingTree {
  private static final int SLOTS = 2;
  private static final int LOOKS = 16;

  private static final class Balancer {
    private final AtomicReferenceArray<Object> prism = new AtomicReferenceArray<>(SLOTS);
    private final AtomicInteger toggle = new AtomicInteger();

    int pass() {
      int slot = ThreadLocalRandom.current().nextInt(SLOTS);
      Object ticket = new Object();
      Object waiting = prism.compareAndExchange(slot, null, ticket);
      if (waiting == null) {
        for (int look = 0; look < LOOKS && prism.get(slot) == ticket; look++) {
          Thread.onSpinWait();
        }
        if (!prism.compareAndSet(slot, ticket, null)) {
          return 0;
        }
      } else if (prism.compareAndSet(slot, waiting, null)) {
        return 0;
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
