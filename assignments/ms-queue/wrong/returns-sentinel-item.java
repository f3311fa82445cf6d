// expect: wrong-result
// The deq method returns the item of the old sentinel, not of the node after it.
// Schedule: enq(1), and deq gives null.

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
    while (true) {
      Node<T> sentinel = head.get();
      Node<T> first = sentinel.next.get();
      if (first == null) {
        return null;
      }
      if (head.compareAndSet(sentinel, first)) {
        return sentinel.item;
      }
    }
  }
}
