// expect: not-linearizable
// A slot knows only whether it is full, so a thread that is a lap ahead can take another one's turn.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

class SpinBuffer<T> {
  private final AtomicReferenceArray<T> slots;
  private final AtomicInteger puts = new AtomicInteger();
  private final AtomicInteger takes = new AtomicInteger();

  SpinBuffer(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  void put(T item) {
    int slot = puts.getAndIncrement() % slots.length();
    while (!slots.compareAndSet(slot, null, item)) {
      Thread.yield();
    }
  }

  T take() {
    int slot = takes.getAndIncrement() % slots.length();
    T item;
    while ((item = slots.getAndSet(slot, null)) == null) {
      Thread.yield();
    }
    return item;
  }
}
