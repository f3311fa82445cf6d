// Each side reads the other's counter only when its own copy says that it must wait.
public class SpscBuffer<T> {
  private final T[] slots;
  private volatile long written;
  private volatile long taken;
  private long seenTaken;
  private long seenWritten;

  @SuppressWarnings("unchecked")
  public SpscBuffer(int capacity) {
    slots = (T[]) new Object[capacity];
  }

  public void put(T item) {
    long position = written;
    while (position - seenTaken == slots.length) {
      seenTaken = taken;
    }
    slots[(int) (position % slots.length)] = item;
    written = position + 1;
  }

  public T take() {
    long position = taken;
    while (seenWritten == position) {
      seenWritten = written;
    }
    T item = slots[(int) (position % slots.length)];
    taken = position + 1;
    return item;
  }
}
