// expect: mutual-exclusion
// A free node is tested and taken in two steps, so two threads can share it.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.locks.LockSupport;

public class CompositeLock {
  private static final int FREE = 0;
  private static final int TAKEN = 1;
  private static final int RELEASED = 2;
  private static final int SHORTEST_PAUSE = 64;
  private static final int LONGEST_PAUSE = 4096;

  private final AtomicInteger[] nodes = {new AtomicInteger(), new AtomicInteger()};
  private final AtomicStampedReference<AtomicInteger> tail = new AtomicStampedReference<>(null, 0);
  private volatile AtomicInteger holder;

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
    if (node.get() == FREE) {
      node.set(TAKEN);
      return true;
    }
    int stamp = tail.getStamp();
    if (node.get() == RELEASED && tail.compareAndSet(node, null, stamp, stamp + 1)) {
      node.set(TAKEN);
      return true;
    }
    return false;
  }

  private AtomicInteger enqueue(AtomicInteger node) {
    int[] stamp = new int[1];
    AtomicInteger last;
    do {
      last = tail.get(stamp);
    } while (!tail.compareAndSet(last, node, stamp[0], stamp[0] + 1));
    return last;
  }
}
