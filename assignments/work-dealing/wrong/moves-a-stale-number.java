// expect: exception
// The number of tasks to move is worked out first, and the longer queue may have run empty since.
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
    int surplus = (size(worker) - size(other)) / 2;
    int from = surplus > 0 ? worker : other;
    for (int i = 0; i < Math.abs(surplus); i++) {
      add(worker + other - from, take(from));
    }
  }
}
