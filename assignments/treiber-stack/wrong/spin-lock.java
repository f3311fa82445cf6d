// expect: not-lock-free
// A spin lock guards the stack. It uses only atomics, but it is a lock all the same.
// Schedule: 0 is paused while it holds the flag; no call by 1 can finish.

import java.util.concurrent.atomic.AtomicBoolean;

public class TreiberStack<T> {
  private record Node<T>(T item, Node<T> below) {}

  private final AtomicBoolean busy = new AtomicBoolean();
  private Node<T> top;

  public void push(T item) {
    enter();
    top = new Node<>(item, top);
    busy.set(false);
  }

  public T pop() {
    enter();
    Node<T> node = top;
    top = node == null ? null : node.below();
    busy.set(false);
    return node == null ? null : node.item();
  }

  private void enter() {
    while (busy.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }
}
