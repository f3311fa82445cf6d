// expect: wrong-result
// The clock is read before the node ahead, so a limit of 0 fails on a free lock.
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

public class TimeoutLock {
  private static final class Node {
    volatile Node outcome;
  }

  private static final Node RELEASED = new Node();

  private final AtomicReference<Node> tail = new AtomicReference<>(RELEASED);
  private Node holder;

  public boolean tryLock(long time, TimeUnit unit) {
    long start = System.nanoTime();
    Node node = new Node();
    Node ahead = tail.getAndSet(node);
    while (ahead != RELEASED) {
      Node outcome = System.nanoTime() - start < unit.toNanos(time) ? ahead.outcome : null;
      if (outcome != null) {
        ahead = outcome;
      } else if (System.nanoTime() - start >= unit.toNanos(time)) {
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
