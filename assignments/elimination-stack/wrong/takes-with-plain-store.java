// expect: not-linearizable
// A pop clears the slot without checking that the offer still stands.

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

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
      if (offer != null) {
        offers.set(slot, null);
        return offer.item;
      }
    }
  }

  private boolean handOver(Node<T> node) {
    int slot = ThreadLocalRandom.current().nextInt(SLOTS);
    if (!offers.compareAndSet(slot, null, node)) {
      return false;
    }
    for (int look = 0; look < LOOKS && offers.get(slot) == node; look++) {
      Thread.onSpinWait();
    }
    return !offers.compareAndSet(slot, node, null);
  }
}
