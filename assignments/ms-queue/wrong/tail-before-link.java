// expect: not-linearizable
// An enqueuer moves the tail first and links its node afterwards, which leaves a gap in the list.
// Schedule: 0 moves the tail and is paused; 1 finishes enq(2) behind the gap; its deq then reports
// an empty queue.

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
    tail.getAndSet(node).next.set(node);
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
