// expect: not-linearizable
// A node becomes the top before its link is set.
// Schedule: the stack holds 1; thread 0 makes node 2 the top; thread 1 pops it and follows its null
// link; 1 is lost.

import java.util.concurrent.atomic.AtomicReference;

public class TreiberStack<T> {
  private static final class Node<T> {
    final T item;
    volatile Node<T> below;

    Node(T item, Node<T> below) {
      this.item = item;
      this.below = below;
    }
  }

  private final AtomicReference<Node<T>> top = new AtomicReference<>();

  public void push(T item) {
    Node<T> node = new Node<>(item, null);
    node.below = top.getAndSet(node);
  }

  public T pop() {
    while (true) {
      Node<T> seen = top.get();
      if (seen == null) {
        return null;
      }
      if (top.compareAndSet(seen, seen.below)) {
        return seen.item;
      }
    }
  }
}
