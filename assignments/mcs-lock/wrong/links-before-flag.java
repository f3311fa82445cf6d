// expect: deadlock
// A waiter links itself before it sets its flag, and so can overwrite the hand-over.
// Schedule: 0 holds the lock; 1 links itself; 0 clears the flag of 1 and leaves; 1 sets its flag
// and waits for ever.

import java.util.concurrent.atomic.AtomicReference;

public class McsLock {
  private static final class Node {
    volatile boolean waiting;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private final ThreadLocal<Node> nodes = ThreadLocal.withInitial(Node::new);

  public void lock() {
    Node node = nodes.get();
    Node ahead = tail.getAndSet(node);
    if (ahead == null) {
      return;
    }
    ahead.next = node;
    node.waiting = true;
    while (node.waiting) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    Node node = nodes.get();
    if (node.next == null && tail.compareAndSet(node, null)) {
      return;
    }
    while (node.next == null) {
      Thread.onSpinWait();
    }
    Node successor = node.next;
    node.next = null;
    successor.waiting = false;
  }
}
