import java.util.concurrent.atomic.AtomicReference;

/**
 * Treiber's stack: a list of immutable nodes, changed by one compare-and-set on its top.
 *
 * <p>Callers: any threads. Progress: lock-free, since an attempt fails only when another has
 * succeeded. Ordering: the compare-and-set publishes a finished node. Nodes are never used twice,
 * so an unchanged top means an unchanged stack.
 */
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

  /** The newest item, or null if there is none. */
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
