// expect: deadlock
// The last waiter moves the tail back with a read and a write, and so loses a thread that joins in between.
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
      Node outcome = ahead.outcome;
      if (outcome != null) {
        ahead = outcome;
      } else if (System.nanoTime() - start >= unit.toNanos(time)) {
        if (tail.get() == node) {
          tail.set(ahead);
        } else {
          node.outcome = ahead;
        }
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
