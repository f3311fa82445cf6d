// expect: too-coarse
// One monitor guards all the queues.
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
    synchronized (this) {
      queues.get(worker).add(task);
    }
  }

  public Runnable take(int worker) {
    synchronized (this) {
      return queues.get(worker).poll();
    }
  }

  public int size(int worker) {
    synchronized (this) {
      return queues.get(worker).size();
    }
  }

  public void balance(int worker, int other) {
    Queue<Runnable> first = queues.get(Math.min(worker, other));
    Queue<Runnable> second = queues.get(Math.max(worker, other));
    synchronized (this) {
      deal(first, second);
      deal(second, first);
    }
  }

  private static void deal(Queue<Runnable> from, Queue<Runnable> to) {
    while (from.size() > to.size() + 1) {
      to.add(from.remove());
    }
  }
}
