// expect: deadlock
// It holds one item fewer than its capacity.
public class SpscBuffer<T> {
  private final T[] slots;
  private volatile long written;
  private volatile long taken;

  @SuppressWarnings("unchecked")
  public SpscBuffer(int capacity) {
    slots = (T[]) new Object[capacity];
  }

  public void put(T item) {
    long position = written;
    while (position - taken == slots.length - 1) {
      Thread.yield();
    }
    slots[(int) (position % slots.length)] = item;
    written = position + 1;
  }

  public T take() {
    long position = taken;
    while (written == position) {
      Thread.yield();
    }
    T item = slots[(int) (position % slots.length)];
    taken = position + 1;
    return item;
  }
}
