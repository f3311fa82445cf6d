// expect: data-race
// Pushes are tallied in a plain field that all threads share.
// Schedule: 0 and 1 both push and update the tally; nothing orders the two updates.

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
  private int pushes;

  public void push(T item) {
    while (true) {
      Node<T> seen = top.get();
      if (top.compareAndSet(seen, new Node<>(item, seen))) {
        pushes++;
        return;
      }
    }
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
