// expect: data-race
// The flag that passes the lock on is a plain field.
// Schedule: 1 reads its flag while 0 clears it; nothing orders the two.

import java.util.concurrent.atomic.AtomicReference;

public class McsLock {
  private static final class Node {
    boolean waiting;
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
    node.waiting = true;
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
