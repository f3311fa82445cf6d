// expect: data-race
// The sizes are compared with no lock held, to see whether locking is worth it.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

class WorkDealing {
  private final List<Queue<Runnable>> queues = new ArrayList<>();

  public WorkDealing(int workers) {
    while (queues.size() < workers) {
      queues.add(new ArrayDeque<>());
    }
  }

  public void add(int worker, Runnable task) {
    synchronized (queues.get(worker)) {
      queues.get(worker).add(task);
    }
  }

  public Runnable take(int worker) {
    synchronized (queues.get(worker)) {
      return queues.get(worker).poll();
    }
  }

  public int size(int worker) {
    synchronized (queues.get(worker)) {
      return queues.get(worker).size();
    }
  }

  public void balance(int worker, int other) {
    Queue<Runnable> first = queues.get(Math.min(worker, other));
    Queue<Runnable> second = queues.get(Math.max(worker, other));
    if (first.size() == second.size()) {
      return;
    }
    synchronized (first) {
      synchronized (second) {
        deal(first, second);
        deal(second, first);
      }
    }
  }

  private static void deal(Queue<Runnable> from, Queue<Runnable> to) {
    while (from.size() > to.size() + 1) {
      to.add(from.remove());
    }
  }
}
