// expect: not-linearizable
// Two producers can both see the last free slot, and the second overwrites an item.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;

class SpinBuffer<T> {
  private final AtomicReferenceArray<T> slots;
  private final AtomicBoolean putting = new AtomicBoolean();
  private final AtomicBoolean taking = new AtomicBoolean();
  private volatile long puts;
  private volatile long takes;

  public SpinBuffer(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  public void put(T item) {
    while (puts - takes >= slots.length()) {
      Thread.yield();
    }
    lock(putting);
    long position = puts;
    slots.set((int) (position % slots.length()), item);
    puts = position + 1;
    putting.set(false);
  }

  public T take() {
    lock(taking);
    long position = takes;
    while (position == puts) {
      Thread.yield();
    }
    T item = slots.get((int) (position % slots.length()));
    takes = position + 1;
    taking.set(false);
    return item;
  }

  private static void lock(AtomicBoolean side) {
    while (!side.compareAndSet(false, true)) {
      Thread.yield();
    }
  }
}
