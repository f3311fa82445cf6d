// expect: deadlock, not-linearizable, data-race
// Both sides update one volatile count, and one update can overwrite the other.
public class SpscBuffer<T> {
  private final T[] slots;
  private long written;
  private long taken;
  private volatile int count;

  @SuppressWarnings("unchecked")
  public SpscBuffer(int capacity) {
    slots = (T[]) new Object[capacity];
  }

  public void put(T item) {
    long position = written;
    while (count == slots.length) {
      Thread.yield();
    }
    slots[(int) (position % slots.length)] = item;
    written = position + 1;
    count++;
  }

  public T take() {
    long position = taken;
    while (count == 0) {
      Thread.yield();
    }
    T item = slots[(int) (position % slots.length)];
    taken = position + 1;
    count--;
    return item;
  }
}
