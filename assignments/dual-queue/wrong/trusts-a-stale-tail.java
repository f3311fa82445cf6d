// expect: not-linearizable, deadlock
// An enq reads the tail before the head, and still trusts it after the head has passed it.

import java.util.concurrent.atomic.AtomicReference;

public class DualQueue<T> {
  private static final class Node<T> {
    final boolean isReservation;

    final AtomicReference<T> item;

    final AtomicReference<Node<T>> next = new AtomicReference<>();

    Node(T item) {
      this.isReservation = item == null;
      this.item = new AtomicReference<>(item);
    }
  }

  private final AtomicReference<Node<T>> head = new AtomicReference<>(new Node<>(null));
  private final AtomicReference<Node<T>> tail = new AtomicReference<>(head.get());

  public void enq(T item) {
    Node<T> node = new Node<>(item);
    while (true) {
      Node<T> last = tail.get();
      Node<T> sentinel = head.get();
      if (sentinel == last || !last.isReservation) {
        if (append(last, node)) {
          return;
        }
      } else {
        Node<T> first = sentinel.next.get();
        if (first == null) {
          continue;
        }
        boolean filled = first.item.compareAndSet(null, item);
        head.compareAndSet(sentinel, first);
        if (filled) {
          return;
        }
      }
    }
  }

  public T deq() {
    Node<T> reservation = new Node<>(null);
    while (true) {
      Node<T> sentinel = head.get();
      Node<T> last = tail.get();
      if (sentinel == last || last.isReservation) {
        if (append(last, reservation)) {
          while (reservation.item.get() == null) {
            Thread.yield();
          }
          return reservation.item.get();
        }
      } else {
        Node<T> first = sentinel.next.get();
        if (head.compareAndSet(sentinel, first)) {
          return first.item.get();
        }
      }
    }
  }

  private boolean append(Node<T> last, Node<T> node) {
    boolean linked = last.next.compareAndSet(null, node);
    tail.compareAndSet(last, last.next.get());
    return linked;
  }
}
