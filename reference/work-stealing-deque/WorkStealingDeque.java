import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The deque of Chase and Lev: the tasks are at the positions from top up to bottom, in a ring.
 *
 * <p>Callers: one owner at the bottom, any threads at the top. Progress: no call waits or repeats.
 * Top only rises, so a compare-and-set on it cannot be fooled. Ordering: the write of bottom
 * publishes a task. The slots are atomic because a late thief may read one that is being used again;
 * its compare-and-set then fails.
 */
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

  /** The newest task, or null if there is none. */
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

  /** The oldest task, or null if there is none or another thread got it first. */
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

  /** Tasks keep their positions, and the old ring stays as it is for thieves that still hold it. */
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
