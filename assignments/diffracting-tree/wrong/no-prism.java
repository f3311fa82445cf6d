// expect: wrong-algorithm
// Every call flips the root's toggle.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class DiffractingTree {
  private static final class Balancer {
    private final AtomicInteger toggle = new AtomicInteger();

    int pass() {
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
