// expect: data-race
// The plain flag is set before the monitor is entered.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;

class ThreadPool {
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Thread[] workers;
  private boolean closed;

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
    notify();
  }

  public void shutdown() {
    closed = true;
    synchronized (this) {
      notifyAll();
    }
  }

  public void awaitTermination() throws InterruptedException {
    for (Thread worker : workers) {
      worker.join();
    }
  }

  private void work() {
    for (Runnable task = next(); task != null; task = next()) {
      try {
        task.run();
      } catch (RuntimeException e) {
        System.err.println("a task failed: " + e);
      }
    }
  }

  private synchronized Runnable next() {
    while (tasks.isEmpty() && !closed) {
      try {
        wait();
      } catch (InterruptedException e) {
        continue;
      }
    }
    return tasks.poll();
  }
}
