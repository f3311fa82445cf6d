// expect: wrong-result
// The owner's claim is a release store, which its read of the top can overtake.
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

class WorkStealingDeque<T> {
  private final AtomicLong top = new AtomicLong();
  private final AtomicLong bottom = new AtomicLong();
  private volatile AtomicReferenceArray<T> ring;

  public WorkStealingDeque(int capacity) {
    ring = new AtomicReferenceArray<>(capacity);
  }

  public void pushBottom(T task) {
    long end = bottom.get();
    long start = top.get();
    AtomicReferenceArray<T> slots = ring;
    if (end - start == slots.length()) {
      slots = doubled(slots, start, end);
      ring = slots;
    }
    slots.set(index(slots, end), task);
    bottom.set(end + 1);
  }

  public T popBottom() {
    long last = bottom.get() - 1;
    bottom.lazySet(last);
    long start = top.get();
    if (start < last) {
      return taskAt(last);
    }
    boolean won = start == last && top.compareAndSet(start, start + 1);
    bottom.set(last + 1);
    return won ? taskAt(last) : null;
  }

  public T popTop() {
    long start = top.get();
    if (start >= bottom.get()) {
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
