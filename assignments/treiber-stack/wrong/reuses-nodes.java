// expect: not-linearizable
// A thread uses its last popped node for its next push, so an unchanged top no longer means an
// unchanged stack (ABA).
// Schedule: the stack holds 1; thread 0 reads the top and its item; thread 1 pops 1 and pushes 2 in
// the same node; the compare-and-set of thread 0 succeeds, and it returns 1 as well.

import java.util.concurrent.atomic.AtomicReference;

public class TreiberStack<T> {
  private static final class Node<T> {
    volatile T item;
    volatile Node<T> below;
  }

  private final AtomicReference<Node<T>> top = new AtomicReference<>();
  private final ThreadLocal<Node<T>> spare = new ThreadLocal<>();

  public void push(T item) {
    Node<T> node = spare.get() == null ? new Node<>() : spare.get();
    spare.set(null);
    node.item = item;
    Node<T> seen;
    do {
      seen = top.get();
      node.below = seen;
    } while (!top.compareAndSet(seen, node));
  }

  public T pop() {
    while (true) {
      Node<T> seen = top.get();
      if (seen == null) {
        return null;
      }
      T item = seen.item;
      if (top.compareAndSet(seen, seen.below)) {
        spare.set(seen);
        return item;
      }
    }
  }
}
