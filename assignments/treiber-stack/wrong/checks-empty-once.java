// expect: exception
// The pop method checks for an empty stack before its retry loop, not in it.
// Schedule: the stack holds one item; 0 finds it not empty; 1 pops the item; 0 reads a null top and
// follows it.

import java.util.concurrent.atomic.AtomicReference;

public class TreiberStack<T> {
  private static final class Node<T> {
    final T item;
    final Node<T> below;

    Node(T item, Node<T> below) {
      this.item = item;
      this.below = below;
    }
  }

  private final AtomicReference<Node<T>> top = new AtomicReference<>();

  public void push(T item) {
    while (true) {
      Node<T> seen = top.get();
      if (top.compareAndSet(seen, new Node<>(item, seen))) {
        return;
      }
    }
  }

  public T pop() {
    if (top.get() == null) {
      return null;
    }
    while (true) {
      Node<T> seen = top.get();
      if (top.compareAndSet(seen, seen.below)) {
        return seen.item;
      }
    }
  }
}
