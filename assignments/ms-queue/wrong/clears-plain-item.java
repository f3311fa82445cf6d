// expect: data-race
// The winner of a deq clears the plain item field, which a loser may still be reading.
// Schedule: 0 and 1 find the same first node; 0 moves the head and clears the item while 1 reads
// it; nothing orders the two.

import java.util.concurrent.atomic.AtomicReference;

public class MsQueue<T> {
  private static final class Node<T> {
    T item;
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
      T item = first.item;
      if (head.compareAndSet(sentinel, first)) {
        first.item = null;
        return item;
      }
    }
  }
}
