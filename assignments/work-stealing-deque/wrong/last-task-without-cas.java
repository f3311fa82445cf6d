// expect: wrong-result
// The owner takes the last task without competing for it.
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

class WorkStealingDeque<T> {
  private final AtomicLong top = new AtomicLong();
  private volatile long bottom;
  private volatile AtomicReferenceArray<T> ring;

  public WorkStealingDeque(int capacity) {
    ring = new AtomicReferenceArray<>(capacity);
  }

  public void pushBottom(T task) {
    long end = bottom;
    long start = top.get();
    AtomicReferenceArray<T> slots = ring;
    if (end - start == slots.length()) {
      slots = doubled(slots, start, end);
      ring = slots;
    }
    slots.set(index(slots, end), task);
    bottom = end + 1;
  }

  public T popBottom() {
    long last = bottom - 1;
    bottom = last;
    long start = top.get();
    if (start <= last) {
      return taskAt(last);
    }
    bottom = last + 1;
    return null;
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
    AtomicReferenceArray<T> slots = ring;
    return slots.get(index(slots, position));
  }

  private AtomicReferenceArray<T> doubled(AtomicReferenceArray<T> slots, long start, long end) {
    AtomicReferenceArray<T> larger = new AtomicReferenceArray<>(2 * slots.length());
    for (long position = start; position < end; position++) {
      larger.set(index(larger, position), slots.get(index(slots, position)));
    }
    return larger;
  }

  private int index(AtomicReferenceArray<T> slots, long position) {
    return (int) (position % slots.length());
  }
}
