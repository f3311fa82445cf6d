import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;

/** The bounded deque of Arora, Blumofe and Plaxton. Only an owner that finds it empty makes room. */
class BoundedDeque {
  private final AtomicStampedReference<Integer> top = new AtomicStampedReference<>(0, 0);
  private final AtomicReferenceArray<Runnable> tasks;
  private volatile int bottom;

  BoundedDeque(int capacity) {
    tasks = new AtomicReferenceArray<>(capacity);
  }

  void pushBottom(Runnable task) {
    int at = bottom;
    tasks.set(at, task);
    bottom = at + 1;
  }

  Runnable popBottom() {
    int at = bottom - 1;
    if (at < 0) {
      return null;
    }
    bottom = at;
    Runnable task = tasks.get(at);
    int[] round = new int[1];
    Integer first = top.get(round);
    if (at > first) {
      return task;
    }
    bottom = 0;
    if (at == first && top.compareAndSet(first, 0, round[0], round[0] + 1)) {
      return task;
    }
    top.set(0, round[0] + 1);
    return null;
  }

  Runnable popTop() {
    int[] round = new int[1];
    Integer first = top.get(round);
    if (bottom <= first) {
      return null;
    }
    Runnable task = tasks.get(first);
    return top.compareAndSet(first, first + 1, round[0], round[0]) ? task : null;
  }
}
