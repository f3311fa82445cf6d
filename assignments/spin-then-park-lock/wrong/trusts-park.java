// expect: mutual-exclusion
// A return from park is taken for a grant.
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

public class SpinThenParkLock {
  private static final int SPINS = 20;

  private static final class Node {
    final Thread thread = Thread.currentThread();
    volatile boolean granted;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private volatile Node holder;

  public void lock() {
    Node node = new Node();
    Node before = tail.getAndSet(node);
    if (before != null) {
      before.next = node;
      for (int spins = 0; spins < SPINS && !node.granted; spins++) {
        Thread.onSpinWait();
      }
      if (!node.granted) {
        LockSupport.park(this);
      }
    }
    holder = node;
  }

  public void unlock() {
    Node node = holder;
    if (tail.compareAndSet(node, null)) {
      return;
    }
    while (node.next == null) {
      Thread.yield();
    }
    Node next = node.next;
    next.granted = true;
    LockSupport.unpark(next.thread);
  }
}
