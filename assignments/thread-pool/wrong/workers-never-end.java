// expect: deadlock
// The tasks are awaited, but the workers wait for more for ever.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;

class ThreadPool {
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Thread[] workers;
  private boolean closed;
  private int unfinished;

  public ThreadPool(int threads) {
    workers = new Thread[threads];
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Thread(this::work);
      workers[i].start();
    }
  }

  public synchronized void execute(Runnable task) {
    if (closed) {
      throw new RejectedExecutionException("the pool has been shut down");
    }
    tasks.add(task);
    unfinished++;
    notifyAll();
  }

  public synchronized void shutdown() {
    closed = true;
    notifyAll();
  }

  public synchronized void awaitTermination() throws InterruptedException {
    while (!closed || unfinished > 0) {
      wait();
    }
  }

  private void work() {
    for (Runnable task = next(); task != null; task = next()) {
      try {
        task.run();
      } catch (RuntimeException e) {
        System.err.println("a task failed: " + e);
      }
      synchronized (this) {
        unfinished--;
        notifyAll();
      }
    }
  }

  private synchronized Runnable next() {
    while (tasks.isEmpty()) {
      try {
        wait();
      } catch (InterruptedException e) {
        continue;
      }
    }
    return tasks.poll();
  }
}
