// expect: data-race
// A consumer hands its slot back before it has read the item.
import java.util.concurrent.atomic.AtomicBoolean;

class SpinBuffer<T> {
  private final T[] slots;
  private final AtomicBoolean putting = new AtomicBoolean();
  private final AtomicBoolean taking = new AtomicBoolean();
  private volatile long puts;
  private volatile long takes;

  @SuppressWarnings("unchecked")
  public SpinBuffer(int capacity) {
    slots = (T[]) new Object[capacity];
  }

  public void put(T item) {
    lock(putting);
    long position = puts;
    while (position - takes == slots.length) {
      Thread.yield();
    }
    slots[(int) (position % slots.length)] = item;
    puts = position + 1;
    putting.set(false);
  }

  public T take() {
    lock(taking);
    long position = takes;
    while (position == puts) {
      Thread.yield();
    }
    takes = position + 1;
    T item = slots[(int) (position % slots.length)];
    taking.set(false);
    return item;
  }

  private static void lock(AtomicBoolean side) {
    while (!side.compareAndSet(false, true)) {
      Thread.yield();
    }
  }
}
