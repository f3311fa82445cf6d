import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A Treiber stack in which a push that loses the race for the top offers its node in a slot, where
 * a pop that has lost too can take it.
 *
 * <p>Callers: any threads. Progress: lock-free, since an offer stands for a bounded time. Ordering:
 * the item is final, and the compare-and-set on the top publishes the link.
 */
public class EliminationStack<T> {
  private static final int SLOTS = 2;
  private static final int LOOKS = 16;

  private static final class Node<T> {
    final T item;
    Node<T> next;

    Node(T item) {
      this.item = item;
    }
  }

  private final AtomicReference<Node<T>> top = new AtomicReference<>();
  private final AtomicReferenceArray<Node<T>> offers = new AtomicReferenceArray<>(SLOTS);

  public void push(T item) {
    Node<T> node = new Node<>(item);
    while (true) {
      Node<T> first = top.get();
      node.next = first;
      if (top.compareAndSet(first, node) || handOver(node)) {
        return;
      }
    }
  }

  /** The newest item, or null if there is none. */
  public T pop() {
    while (true) {
      Node<T> first = top.get();
      if (first == null) {
        return null;
      }
      if (top.compareAndSet(first, first.next)) {
        return first.item;
      }
      int slot = ThreadLocalRandom.current().nextInt(SLOTS);
      Node<T> offer = offers.get(slot);
      // The push and this pop both take effect at the instant at which the slot is emptied.
      if (offer != null && offers.compareAndSet(slot, offer, null)) {
        return offer.item;
      }
    }
  }

  /** Offers the node for a while, and says whether a pop took it. */
  private boolean handOver(Node<T> node) {
    int slot = ThreadLocalRandom.current().nextInt(SLOTS);
    if (!offers.compareAndSet(slot, null, node)) {
      return false;
    }
    for (int look = 0; look < LOOKS && offers.get(slot) == node; look++) {
      Thread.onSpinWait();
    }
    // Withdrawing and taking are the same compare-and-set, so exactly one of them succeeds.
    return !offers.compareAndSet(slot, node, null);
  }
}
