// expect: data-race
// A late thief reads a plain slot while the owner writes it again.
import java.util.concurrent.atomic.AtomicLong;

@SuppressWarnings("unchecked")
class WorkStealingDeque<T> {
  private final AtomicLong top = new AtomicLong();
  private volatile long bottom;
  private volatile T[] ring;

  public WorkStealingDeque(int capacity) {
    ring = (T[]) new Object[capacity];
  }

  public void pushBottom(T task) {
    long end = bottom;
    long start = top.get();
    T[] slots = ring;
    if (end - start == slots.length) {
      slots = doubled(slots, start, end);
      ring = slots;
    }
    slots[index(slots, end)] = task;
    bottom = end + 1;
  }

  public T popBottom() {
    long last = bottom - 1;
    bottom = last;
    long start = top.get();
    if (start < last) {
      return taskAt(last);
    }
    boolean won = start == last && top.compareAndSet(start, start + 1);
    bottom = last + 1;
    return won ? taskAt(last) : null;
  }

  public T popTop() {
    long start = top.get();
    if (start >= bottom) {
      return null;
    }
    T task = taskAt(start);
    return top.compareAndSet(start, start + 1) ? task : null;
  }

  private T taskAt(long position) {
    T[] slots = ring;
    return slots[index(slots, position)];
  }

  private T[] doubled(T[] slots, long start, long end) {
    T[] larger = (T[]) new Object[2 * slots.length];
    for (long position = start; position < end; position++) {
      larger[index(larger, position)] = slots[index(slots, position)];
    }
    return larger;
  }

  private int index(T[] slots, long position) {
    return (int) (position % slots.length);
  }
}
