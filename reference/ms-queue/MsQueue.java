import java.util.concurrent.atomic.AtomicReference;

/**
 * The queue of Michael and Scott: a linked list whose first node is a spent sentinel.
 *
 * <p>Callers: any threads. Progress: lock-free, because an enqueuer that finds the tail lagging
 * moves it on instead of waiting. Ordering: the compare-and-set that links a node publishes its
 * item. Nodes are never used twice and keep their links, so the head may safely pass the tail.
 */
public class MsQueue<T> {
  private static final class Node<T> {
    final T item;
    final AtomicReference<Node<T>> next = new AtomicReference<>();

    Node(T item) {
      this.item = item;
    }
  }

  private final AtomicReference<Node<T>> head = new AtomicReference<>(new Node<>(null));
  // The last node, or the one before it.
  private final AtomicReference<Node<T>> tail = new AtomicReference<>(head.get());

  public void enq(T item) {
    Node<T> node = new Node<>(item);
    while (true) {
      Node<T> last = tail.get();
      Node<T> after = last.next.get();
      if (after != null) {
        tail.compareAndSet(last, after);
      } else if (last.next.compareAndSet(null, node)) {
        // The item is in the queue now. If this fails, another thread has done it for us.
        tail.compareAndSet(last, node);
        return;
      }
    }
  }

  /** The oldest item, or null if there is none. */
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
