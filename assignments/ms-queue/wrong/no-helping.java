// expect: not-lock-free
// An enqueuer that finds the tail lagging waits for it to move. Every result is right.
// Schedule: 0 links its node and is paused before it moves the tail; an enq by 1 never finishes.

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
        Thread.onSpinWait();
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
        return first.item;
      }
    }
  }
}
