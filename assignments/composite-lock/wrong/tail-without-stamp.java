// expect: mutual-exclusion
// The tail has no stamp, so a node that was reused meanwhile is taken off the queue while it holds the lock.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

public class CompositeLock {
  private static final int FREE = 0;
  private static final int TAKEN = 1;
  private static final int RELEASED = 2;
  private static final int SHORTEST_PAUSE = 64;
  private static final int LONGEST_PAUSE = 4096;

  private final AtomicInteger[] nodes = {new AtomicInteger(), new AtomicInteger()};
  private final AtomicReference<AtomicInteger> tail = new AtomicReference<>();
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
    if (node.compareAndSet(FREE, TAKEN)) {
      return true;
    }
    if (node.get() == RELEASED && tail.compareAndSet(node, null)) {
      node.set(TAKEN);
      return true;
    }
    return false;
  }

  private AtomicInteger enqueue(AtomicInteger node) {
    return tail.getAndSet(node);
  }
}
