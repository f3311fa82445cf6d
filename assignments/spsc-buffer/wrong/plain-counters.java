// expect: data-race
// Nothing orders the hand-over of a slot.
public class SpscBuffer<T> {
  private final T[] slots;
  private long written;
  private long taken;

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
    T item = slots[(int) (position % slots.length)];
    taken = position + 1;
    return item;
  }
}
