import java.util.LinkedList;
import java.util.concurrent.locks.ReentrantLock;

/** Never holds two locks: a balance carries its surplus from one queue to the other, if it is worth the trip. */
class CarryingQueues<T> {
  private static final int THRESHOLD = 4;

  private static final class Pile<T> {
    final ReentrantLock lock = new ReentrantLock();
    final LinkedList<T> tasks = new LinkedList<>();
    volatile int size;
  }

  private final java.util.List<Pile<T>> piles = new java.util.ArrayList<>();

  CarryingQueues(int workers) {
    for (int i = 0; i < workers; i++) {
      piles.add(new Pile<>());
    }
  }

  void add(int worker, T task) {
    Pile<T> pile = piles.get(worker);
    pile.lock.lock();
    try {
      pile.tasks.push(task);
      pile.size = pile.tasks.size();
    } finally {
      pile.lock.unlock();
    }
  }

  T take(int worker) {
    Pile<T> pile = piles.get(worker);
    pile.lock.lock();
    try {
      T task = pile.tasks.poll();
      pile.size = pile.tasks.size();
      return task;
    } finally {
      pile.lock.unlock();
    }
  }

  int size(int worker) {
    return piles.get(worker).size;
  }

  void balance(int worker, int other) {
    int gap = size(worker) - size(other);
    if (worker != other && Math.abs(gap) > THRESHOLD) {
      for (int left = Math.abs(gap) / 2; left > 0; left--) {
        T task = take(gap > 0 ? worker : other);
        if (task != null) {
          add(gap > 0 ? other : worker, task);
        }
      }
    }
  }
}
