import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The diffracting tree of Shavit and Zemach: a tree of balancers with a counter at each leaf. Two
 * calls that meet in a balancer's prism go different ways, and leave its toggle alone.
 *
 * <p>Callers: any threads. Progress: wait-free, since a call waits a bounded time for a partner.
 * Ordering: all state is atomic. The counter is quiescently consistent, and not linearizable.
 */
public class DiffractingTree {
  private static final int SLOTS = 2;
  private static final int LOOKS = 16;

  private static final class Balancer {
    private final AtomicReferenceArray<Object> prism = new AtomicReferenceArray<>(SLOTS);
    private final AtomicInteger toggle = new AtomicInteger();

    /** The way to go on: 0 or 1. */
    int pass() {
      int slot = ThreadLocalRandom.current().nextInt(SLOTS);
      Object ticket = new Object();
      Object waiting = prism.compareAndExchange(slot, null, ticket);
      if (waiting == null) {
        for (int look = 0; look < LOOKS && prism.get(slot) == ticket; look++) {
          Thread.onSpinWait();
        }
        // Leaving and pairing are the same compare-and-set, so exactly one of them succeeds.
        if (!prism.compareAndSet(slot, ticket, null)) {
          return 0;
        }
      } else if (prism.compareAndSet(slot, waiting, null)) {
        return 1;
      }
      return toggle.getAndIncrement() & 1;
    }
  }

  private final int width;

  /** A call that has taken the ways in the low k bits of p is at balancer 2^k + p. */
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
    // The root decides the lowest bit of the leaf's number, since it alternates with every call.
    int leaf = 0;
    for (int bit = 1; bit < width; bit *= 2) {
      leaf += bit * balancers[bit + leaf].pass();
    }
    return leaf + width * leaves.getAndIncrement(leaf);
  }
}
