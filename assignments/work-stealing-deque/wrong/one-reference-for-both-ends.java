// expect: too-coarse
// The whole deque is one immutable array, so the owner competes with every thief.
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

public class WorkStealingDeque<T> {
  private final AtomicReference<Object[]> tasks = new AtomicReference<>(new Object[0]);
  private final int capacity;

  public WorkStealingDeque(int capacity) {
    this.capacity = capacity;
  }

  public void pushBottom(T task) {
    Object[] old;
    Object[] copy;
    do {
      old = tasks.get();
      if (old.length == capacity) {
        throw new IllegalStateException("full");
      }
      copy = Arrays.copyOf(old, old.length + 1);
      copy[old.length] = task;
    } while (!tasks.compareAndSet(old, copy));
  }

  public T popBottom() {
    return take(0);
  }

  public T popTop() {
    return take(1);
  }

  @SuppressWarnings("unchecked")
  private T take(int from) {
    while (true) {
      Object[] old = tasks.get();
      if (old.length == 0) {
        return null;
      } else if (tasks.compareAndSet(old, Arrays.copyOfRange(old, from, from + old.length - 1))) {
        return (T) old[from == 1 ? 0 : old.length - 1];
      }
    }
  }
}
