// expect: deadlock
// Both sides share one lock, and a waiter keeps it.
import java.util.concurrent.atomic.AtomicBoolean;

class SpinBuffer<T> {
  private final T[] slots;
  private final AtomicBoolean putting = new AtomicBoolean();
  private final AtomicBoolean taking = putting;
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
    T item = slots[(int) (position % slots.length)];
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
