import java.util.concurrent.atomic.AtomicReference;

/**
 * A dual queue, after Scherer and Scott: behind its sentinel, the list holds either items or
 * reservations, and never both.
 *
 * <p>Callers: any threads. Progress: lock-free, except that a deq waits for its reservation to be
 * filled. Ordering: the compare-and-set that links a node, or fills it, publishes the item.
 */
public class DualQueue<T> {
  private static final class Node<T> {
    final boolean isReservation;

    /** Null in a reservation that is still open. It is never cleared, so it is filled only once. */
    final AtomicReference<T> item;

    final AtomicReference<Node<T>> next = new AtomicReference<>();

    Node(T item) {
      this.isReservation = item == null;
      this.item = new AtomicReference<>(item);
    }
  }

  private final AtomicReference<Node<T>> head = new AtomicReference<>(new Node<>(null));
  // The last node, or the one before it. The head never passes it.
  private final AtomicReference<Node<T>> tail = new AtomicReference<>(head.get());

  public void enq(T item) {
    Node<T> node = new Node<>(item);
    while (true) {
      Node<T> sentinel = head.get();
      Node<T> last = tail.get();
      if (sentinel == last || !last.isReservation) {
        if (append(last, node)) {
          return;
        }
      } else {
        Node<T> first = sentinel.next.get();
        boolean filled = first.item.compareAndSet(null, item);
        // Whoever filled it, the reservation is spent.
        head.compareAndSet(sentinel, first);
        if (filled) {
          return;
        }
      }
    }
  }

  /** The oldest item. Waits for one if there is none. */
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

  /** Links the node if {@code last} is still the last one. Either way the tail moves past it. */
  private boolean append(Node<T> last, Node<T> node) {
    boolean linked = last.next.compareAndSet(null, node);
    tail.compareAndSet(last, last.next.get());
    return linked;
  }
}
