// A waiter takes the one lock again and again. Only perfect timing keeps out the thread that it waits for.
import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicBoolean;

class SpinBuffer<T> {
  private final ArrayDeque<T> items = new ArrayDeque<>();
  private final AtomicBoolean locked = new AtomicBoolean();
  private final int capacity;

  SpinBuffer(int capacity) {
    this.capacity = capacity;
  }

  void put(T item) {
    lockUnlessSizeIs(capacity);
    items.add(item);
    locked.set(false);
  }

  T take() {
    lockUnlessSizeIs(0);
    T item = items.remove();
    locked.set(false);
    return item;
  }

  private void lockUnlessSizeIs(int unwanted) {
    while (true) {
      if (!locked.getAndSet(true)) {
        if (items.size() != unwanted) {
          return;
        }
        locked.set(false);
      }
      Thread.yield();
    }
  }
}
