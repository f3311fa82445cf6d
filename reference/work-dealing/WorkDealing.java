import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * A queue for each worker, guarded by its own monitor.
 *
 * <p>Callers: any threads. Progress: deadlock-free, since a balance locks the queue with the lower number first.
 * Ordering: a task is only ever moved with both monitors held, which carries its add forward to its take.
 */
public class WorkDealing {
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
