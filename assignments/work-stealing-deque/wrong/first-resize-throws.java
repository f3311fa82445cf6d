// expect: exception
// The copy runs over the end of the old array, so the first resize throws and the deque looks bounded.
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class WorkStealingDeque<T> {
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
    // Claim first and look second: a thief either sees the claim, or is after the task at top.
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
    AtomicReferenceArray<T> slots = ring;
    return slots.get(index(slots, position));
  }

  private AtomicReferenceArray<T> doubled(AtomicReferenceArray<T> slots, long start, long end) {
    AtomicReferenceArray<T> larger = new AtomicReferenceArray<>(2 * slots.length());
    for (int i = 0; i < larger.length(); i++) {
      larger.set(i, slots.get(i));
    }
    return larger;
  }

  private int index(AtomicReferenceArray<T> slots, long position) {
    return (int) (position % slots.length());
  }
}
