// expect: not-linearizable
// A batch is freed without regard to the hazard pointers. It takes a pop that sleeps through a
// whole batch to show it.

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class PooledStack<T> {
  private static final int BATCH = 32;

  private class Node {
    T item;
    volatile Node next;
  }

  private class Store {
    final List<Node> retired = new ArrayList<>();
    final Deque<Node> free = new ArrayDeque<>();
  }

  private final AtomicReference<Node> top = new AtomicReference<>();
  private final ThreadLocal<Store> stores = ThreadLocal.withInitial(() -> new Store());
  private final AtomicReferenceArray<Node> hazards;

  public PooledStack(int threads) {
    hazards = new AtomicReferenceArray<>(threads);
  }

  public void push(T item) {
    Deque<Node> free = stores.get().free;
    Node node = free.isEmpty() ? new Node() : free.remove();
    node.item = item;
    Node below;
    do {
      below = top.get();
      node.next = below;
    } while (!top.compareAndSet(below, node));
  }

  public T pop() {
    int me = ThreadID.get();
    while (true) {
      Node node = top.get();
      hazards.set(me, node);
      if (node == null) {
        throw new NoSuchElementException();
      }
      if (top.get() == node && top.compareAndSet(node, node.next)) {
        hazards.set(me, null);
        T item = node.item;
        retire(node);
        return item;
      }
    }
  }

  private void retire(Node node) {
    Store store = stores.get();
    store.retired.add(node);
    if (store.retired.size() >= BATCH) {
      List<Node> watched = new ArrayList<>();
      for (int i = 0; i < hazards.length(); i++) {
        watched.add(hazards.get(i));
      }
      store.retired.removeIf(old -> store.free.add(old));
    }
  }
}
