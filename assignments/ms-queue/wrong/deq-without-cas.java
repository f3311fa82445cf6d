// expect: not-linearizable
// The deq method moves the head with an ordinary write.
// Schedule: 0 and 1 both read the same first node; both move the head and return the same item.

import java.util.concurrent.atomic.AtomicReference;

public class MsQueue<T> {
  private static final class Node<T> {
    final T item;
    final AtomicReference<Node<T>> next = new AtomicReference<>();

    Node(T item) {
      this.item = item;
    }
  }

  private final AtomicReference<Node<T>> head = new AtomicReference<>(new Node<>(null));
  private final AtomicReference<Node<T>> tail = new AtomicReference<>(head.get());

  public void enq(T item) {
    Node<T> node = new Node<>(item);
    while (true) {
      Node<T> last = tail.get();
      Node<T> after = last.next.get();
      if (after != null) {
        tail.compareAndSet(last, after);
      } else if (last.next.compareAndSet(null, node)) {
        tail.compareAndSet(last, node);
        return;
      }
    }
  }

  public T deq() {
    Node<T> first = head.get().next.get();
    if (first == null) {
      return null;
    }
    head.set(first);
    return first.item;
  }
}
