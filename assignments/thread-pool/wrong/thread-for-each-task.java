// expect: wrong-algorithm
// A worker starts a new thread for every task, and waits for it.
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

  public synchronized void shutdown() {
    closed = true;
    notifyAll();
  }

  public void awaitTermination() throws InterruptedException {
    for (Thread worker : workers) {
      worker.join();
    }
  }

  private void work() {
    for (Runnable task = next(); task != null; task = next()) {
      Thread runner = new Thread(task);
      runner.start();
      try {
        runner.join();
      } catch (InterruptedException e) {
        return;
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
