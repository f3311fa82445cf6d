import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;

/** A flat array whose two ends go back to 0 when it runs empty. A stamp tells the rounds apart. */
class ResettingDeque {
  private record Top(int index) {}

  private final AtomicStampedReference<Top> top = new AtomicStampedReference<>(new Top(0), 0);
  private volatile int bottom;
  private volatile AtomicReferenceArray<Object> tasks;

  ResettingDeque(int capacity) {
    tasks = new AtomicReferenceArray<>(capacity);
  }

  void pushBottom(Object task) {
    int at = bottom;
    if (at == tasks.length()) {
      Object[] copy = new Object[2 * at];
      java.util.Arrays.setAll(copy, i -> i < at ? tasks.get(i) : null);
      tasks = new AtomicReferenceArray<>(copy);
    }
    tasks.lazySet(at, task);
    bottom = at + 1;
  }

  Object popBottom() {
    if (bottom == 0) {
      return null;
    }
    int at = bottom - 1;
    bottom = at;
    Object task = tasks.get(at);
    int[] stamp = new int[1];
    Top seen = top.get(stamp);
    if (at > seen.index) {
      return task;
    }
    bottom = 0;
    if (at == seen.index && top.compareAndSet(seen, new Top(0), stamp[0], stamp[0] + 1)) {
      return task;
    }
    top.set(new Top(0), stamp[0] + 1);
    return null;
  }

  /** Tries again after a lost race. */
  Object popTop() {
    int[] stamp = new int[1];
    for (Top seen = top.get(stamp); bottom > seen.index; seen = top.get(stamp)) {
      Object task = tasks.get(seen.index);
      if (top.compareAndSet(seen, new Top(seen.index + 1), stamp[0], stamp[0])) {
        return task;
      }
    }
    return null;
  }
}
