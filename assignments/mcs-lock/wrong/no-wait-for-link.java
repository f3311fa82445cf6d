// expect: deadlock
// The holder leaves when a successor has joined the queue but has not linked itself yet.
// Schedule: 0 holds the lock; 1 exchanges the tail; 0 sees no successor, fails to clear the tail
// and leaves; 1 links itself and waits for ever.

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
    if (node.next == null) {
      return;
    }
    Node successor = node.next;
    node.next = null;
    successor.waiting = false;
  }
}
