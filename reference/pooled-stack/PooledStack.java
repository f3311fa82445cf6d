import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicStampedReference;

/**
 * A Treiber stack with a stamped top, and a pool of spare nodes for each thread.
 *
 * <p>Callers: any threads. Progress: lock-free. Ordering: the compare-and-set that pushes a node
 * publishes its item, which only the thread that pops it reads.
 */
public class PooledStack<T> {
  private static final class Node<T> {
    T item;

    /** Volatile, since a slow pop may read it while the node is being reused. */
    volatile Node<T> next;
  }

  private final AtomicStampedReference<Node<T>> top = new AtomicStampedReference<>(null, 0);
  private final ThreadLocal<Deque<Node<T>>> pool = ThreadLocal.withInitial(ArrayDeque::new);

  public void push(T item) {
    Node<T> node = pool.get().poll();
    if (node == null) {
      node = new Node<>();
    }
    node.item = item;
    int[] stamp = new int[1];
    Node<T> first;
    do {
      first = top.get(stamp);
      node.next = first;
    } while (!top.compareAndSet(first, node, stamp[0], stamp[0] + 1));
  }

  public T pop() {
    int[] stamp = new int[1];
    while (true) {
      Node<T> first = top.get(stamp);
      if (first == null) {
        return null;
      }
      if (top.compareAndSet(first, first.next, stamp[0], stamp[0] + 1)) {
        T item = first.item;
        first.item = null;
        pool.get().add(first);
        return item;
      }
    }
  }
}
