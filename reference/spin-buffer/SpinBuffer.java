import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A ring with a spin lock at each end, so that one producer and one consumer work on it at a time.
 *
 * <p>Callers: any threads. Progress: a waiter holds only its own side's lock, which the other side
 * never needs. Ordering: advancing {@code puts} hands a slot to the consumers, and advancing {@code
 * takes} hands it back.
 */
public class SpinBuffer<T> {
  private final T[] slots;
  private final AtomicBoolean putting = new AtomicBoolean();
  private final AtomicBoolean taking = new AtomicBoolean();
  // Each is written only under its side's lock.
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
