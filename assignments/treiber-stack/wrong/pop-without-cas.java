// expect: not-linearizable
// The pop method moves the top with an ordinary write.
// Schedule: 0 and 1 both read the same top; both move it down and return the same item.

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
    Node<T> seen = top.get();
    if (seen == null) {
      return null;
    }
    top.set(seen.below);
    return seen.item;
  }
}
