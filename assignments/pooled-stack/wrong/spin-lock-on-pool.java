// expect: not-lock-free
// The shared pool is guarded by a spin lock.

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicStampedReference;

public class PooledStack<T> {
  private static final class Node<T> {
    T item;

    volatile Node<T> next;
  }

  private final AtomicStampedReference<Node<T>> top = new AtomicStampedReference<>(null, 0);
  private final Deque<Node<T>> pool = new ArrayDeque<>();
  private final AtomicBoolean busy = new AtomicBoolean();

  public void push(T item) {
    while (busy.getAndSet(true)) {}
    Node<T> node = pool.poll();
    busy.set(false);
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
        while (busy.getAndSet(true)) {}
        pool.add(first);
        busy.set(false);
        return item;
      }
    }
  }
}
