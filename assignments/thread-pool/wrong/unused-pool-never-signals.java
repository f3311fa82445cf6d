// expect: deadlock
// Only the last worker to end wakes those in awaitTermination, and a pool that never had a task has no worker.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ThreadPool {
  private final Lock lock = new ReentrantLock();
  private final Condition work = lock.newCondition();
  private final Condition end = lock.newCondition();
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final int threads;
  private int workers;
  private boolean closed;

  public ThreadPool(int threads) {
    this.threads = threads;
  }

  public void execute(Runnable task) {
    lock.lock();
    try {
      if (closed) {
        throw new RejectedExecutionException();
      }
      tasks.add(task);
      if (workers < threads) {
        workers++;
        new Thread(this::serve).start();
      }
      work.signal();
    } finally {
      lock.unlock();
    }
  }

  public void shutdown() {
    lock.lock();
    try {
      closed = true;
      work.signalAll();
    } finally {
      lock.unlock();
    }
  }

  public void awaitTermination() throws InterruptedException {
    lock.lock();
    try {
      while (!closed || workers > 0) {
        end.await();
      }
    } finally {
      lock.unlock();
    }
  }

  private void serve() {
    for (Runnable task = next(); task != null; task = next()) {
      try {
        task.run();
      } catch (RuntimeException e) {
        System.err.println(e);
      }
    }
  }

  private Runnable next() {
    lock.lock();
    try {
      while (tasks.isEmpty() && !closed) {
        work.awaitUninterruptibly();
      }
      if (tasks.isEmpty() && --workers == 0) {
        end.signalAll();
      }
      return tasks.poll();
    } finally {
      lock.unlock();
    }
  }
}
