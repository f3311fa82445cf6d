// expect: wrong-algorithm
// A waiter polls with sleep, which no unlock can cut short.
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
  private Node holder;

  public void lock() throws InterruptedException {
    Node node = new Node();
    Node before = tail.getAndSet(node);
    if (before != null) {
      before.next = node;
      for (int spins = 0; spins < SPINS && !node.granted; spins++) {
        Thread.onSpinWait();
      }
      while (!node.granted) {
        Thread.sleep(1);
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
