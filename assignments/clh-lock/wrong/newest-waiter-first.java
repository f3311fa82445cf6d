// expect: unfair
// The waiters form a stack, not a queue. Each does spin on a node of its own.
// Schedule: 0 holds the lock; 1 waits; 2 calls lock and waits; 0 hands the lock to 2.

import java.util.concurrent.atomic.AtomicReference;

public class ClhLock {
  private static final class Node {
    final Node below;
    volatile boolean waiting = true;

    Node(Node below) {
      this.below = below;
    }
  }

  // Null while the lock is free. The bottom node stands for the holder.
  private final AtomicReference<Node> top = new AtomicReference<>();

  public void lock() {
    Node node;
    do {
      node = new Node(top.get());
    } while (!top.compareAndSet(node.below, node));
    while (node.below != null && node.waiting) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    Node node;
    do {
      node = top.get();
    } while (!top.compareAndSet(node, node.below));
    node.waiting = false;
  }
}
