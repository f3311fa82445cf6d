// expect: mutual-exclusion
// The flag is set when the node is made, and not again when the node is used again.
// Schedule: 1 waits once and is handed the lock; later 0 holds the lock, and 1 joins the queue with
// its flag still clear and enters too.

import java.util.concurrent.atomic.AtomicReference;

public class McsLock {
  private static final class Node {
    volatile boolean waiting = true;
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
