// expect: forbidden-api
// The JDK's deque is the stack, and each call replaces it with a copy.
import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicReference;

public class TreiberStack<T> {
  private final AtomicReference<ArrayDeque<T>> items = new AtomicReference<>(new ArrayDeque<>());

  public void push(T item) {
    while (true) {
      ArrayDeque<T> old = items.get();
      ArrayDeque<T> copy = new ArrayDeque<>(old);
      copy.push(item);
      if (items.compareAndSet(old, copy)) {
        return;
      }
    }
  }

  public T pop() {
    while (true) {
      ArrayDeque<T> old = items.get();
      ArrayDeque<T> copy = new ArrayDeque<>(old);
      T item = copy.poll();
      if (items.compareAndSet(old, copy)) {
        return item;
      }
    }
  }
}
