// expect: deadlock
// A node keeps its successor from an earlier round.
// Schedule: 0 hands the lock to 1, which unlocks; 0 locks and unlocks again, and hands over to the
// absent 1 instead of clearing the tail; the next caller waits for ever.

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
    while (node.next == null) {
      Thread.onSpinWait();
    }
    Node successor = node.next;
    successor.waiting = false;
  }
}
