// expect: data-race, not-linearizable
// The producer may refill the slot while the consumer is still to read it.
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
    while (position - taken == slots.length) {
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
    taken = position + 1;
    T item = slots[(int) (position % slots.length)];
    return item;
  }
}
