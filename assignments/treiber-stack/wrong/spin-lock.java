// expect: not-lock-free
// A spin lock guards the stack. It uses only atomics, but it is a lock all the same.
// Schedule: 0 is paused while it holds the flag; no call by 1 can finish.

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;

public class TreiberStack<T> {
  private final AtomicBoolean busy = new AtomicBoolean();
  private final Deque<T> items = new ArrayDeque<>();

  public void push(T item) {
    enter();
    items.addFirst(item);
    busy.set(false);
  }

  public T pop() {
    enter();
    T item = items.pollFirst();
    busy.set(false);
    return item;
  }

  private void enter() {
    while (busy.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }
}
