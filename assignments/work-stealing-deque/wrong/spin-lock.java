// expect: not-lock-free
// One spin lock guards a plain deque.
import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

class LockedDeque<T> {
  private final AtomicBoolean busy = new AtomicBoolean();
  private final ArrayDeque<T> tasks;

  LockedDeque(int capacity) {
    tasks = new ArrayDeque<>(capacity);
  }

  void pushBottom(T task) {
    locked(() -> tasks.add(task));
  }

  T popBottom() {
    return locked(tasks::pollLast);
  }

  T popTop() {
    return locked(tasks::pollFirst);
  }

  private <R> R locked(Supplier<R> action) {
    while (!busy.compareAndSet(false, true)) {
      Thread.onSpinWait();
    }
    try {
      return action.get();
    } finally {
      busy.set(false);
    }
  }
}
