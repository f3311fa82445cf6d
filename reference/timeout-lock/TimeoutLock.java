import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A CLH lock whose waiters can leave. A node that is given up points its successor further ahead.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: those who stay are served in order,
 * and leaving waits for nobody. Ordering: the lock passes through a node's {@code outcome}. Nodes
 * are never used twice, since a successor may still be reading one.
 */
public class TimeoutLock {
  private static final class Node {
    // null while its thread waits or holds the lock; then RELEASED, or the node to watch instead.
    volatile Node outcome;
  }

  private static final Node RELEASED = new Node();

  private final AtomicReference<Node> tail = new AtomicReference<>(RELEASED);
  // Guarded by the lock itself.
  private Node holder;

  public boolean tryLock(long time, TimeUnit unit) {
    long start = System.nanoTime();
    Node node = new Node();
    Node ahead = tail.getAndSet(node);
    while (ahead != RELEASED) {
      Node outcome = ahead.outcome;
      if (outcome != null) {
        ahead = outcome;
      } else if (System.nanoTime() - start >= unit.toNanos(time)) {
        // If the lock has come meanwhile, the successor finds it by the same trail.
        node.outcome = ahead;
        return false;
      }
      Thread.onSpinWait();
    }
    holder = node;
    return true;
  }

  public void unlock() {
    holder.outcome = RELEASED;
  }
}
