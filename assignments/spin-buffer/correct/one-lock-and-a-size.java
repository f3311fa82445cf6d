import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicBoolean;

/** One spin lock around a plain queue. A waiter watches the size, and leaves the lock alone. */
class WatchedBuffer<T> {
  private final ArrayDeque<T> items = new ArrayDeque<>();
  private final AtomicBoolean locked = new AtomicBoolean();
  private final int capacity;
  private volatile int size;

  WatchedBuffer(int capacity) {
    this.capacity = capacity;
  }

  void put(T item) {
    lockUnlessSizeIs(capacity);
    items.add(item);
    size = items.size();
    locked.set(false);
  }

  T take() {
    lockUnlessSizeIs(0);
    T item = items.remove();
    size = items.size();
    locked.set(false);
    return item;
  }

  private void lockUnlessSizeIs(int unwanted) {
    while (true) {
      if (size != unwanted && !locked.getAndSet(true)) {
        if (items.size() != unwanted) {
          return;
        }
        locked.set(false);
      }
      Thread.yield();
    }
  }
}
