import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.locks.LockSupport;

/**
 * A composite lock: a queue of a few reusable nodes, and back-off for the threads that have none.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: deadlock-free; a thread may starve
 * while it has no node. Ordering: the next holder reads the state in which the last left its node.
 */
public class CompositeLock {
  private static final int FREE = 0;
  private static final int TAKEN = 1;
  private static final int RELEASED = 2;
  private static final int SHORTEST_PAUSE = 64;
  private static final int LONGEST_PAUSE = 4096;

  // A node is just its state.
  private final AtomicInteger[] nodes = {new AtomicInteger(), new AtomicInteger()};
  // The stamp tells one stay of a node at the tail from the next.
  private final AtomicStampedReference<AtomicInteger> tail = new AtomicStampedReference<>(null, 0);
  // Guarded by the lock itself.
  private AtomicInteger holder;

  public void lock() {
    AtomicInteger node = nodes[ThreadLocalRandom.current().nextInt(nodes.length)];
    for (int limit = SHORTEST_PAUSE; !claim(node); limit = Math.min(2 * limit, LONGEST_PAUSE)) {
      LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(limit));
    }
    AtomicInteger before = enqueue(node);
    if (before != null) {
      while (before.get() != RELEASED) {
        Thread.onSpinWait();
      }
      before.set(FREE);
    }
    holder = node;
  }

  public void unlock() {
    holder.set(RELEASED);
  }

  private boolean claim(AtomicInteger node) {
    if (node.compareAndSet(FREE, TAKEN)) {
      return true;
    }
    // A released node at the tail has no successor to free it, so it is taken off the queue here.
    int stamp = tail.getStamp();
    if (node.get() == RELEASED && tail.compareAndSet(node, null, stamp, stamp + 1)) {
      node.set(TAKEN);
      return true;
    }
    return false;
  }

  /** Makes the node the tail, and gives the one before it, or null. */
  private AtomicInteger enqueue(AtomicInteger node) {
    int[] stamp = new int[1];
    AtomicInteger last;
    do {
      last = tail.get(stamp);
    } while (!tail.compareAndSet(last, node, stamp[0], stamp[0] + 1));
    return last;
  }
}
