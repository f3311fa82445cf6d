import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** Starts workers as tasks come, runs the newest task first, and replaces a worker that a task has killed. */
class LazyPool implements Executor {
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition work = lock.newCondition();
  private final Condition over = lock.newCondition();
  private final List<Runnable> stack = new ArrayList<>();
  private final int size;
  private int alive;
  private boolean open = true;

  LazyPool(int size) {
    this.size = size;
  }

  @Override
  public void execute(Runnable task) {
    lock.lock();
    try {
      if (!open) {
        throw new RejectedExecutionException();
      }
      stack.add(task);
      if (alive < size) {
        alive++;
        new Worker().start();
      }
      work.signal();
    } finally {
      lock.unlock();
    }
  }

  void shutdown() {
    lock.lock();
    try {
      open = false;
      work.signalAll();
      over.signalAll();
    } finally {
      lock.unlock();
    }
  }

  void awaitTermination() throws InterruptedException {
    lock.lock();
    try {
      while (open || alive > 0) {
        over.await();
      }
    } finally {
      lock.unlock();
    }
  }

  private Runnable takeOrRetire() {
    lock.lock();
    try {
      while (open && stack.isEmpty()) {
        work.awaitUninterruptibly();
      }
      if (!stack.isEmpty()) {
        return stack.remove(stack.size() - 1);
      }
      alive--;
      over.signalAll();
      return null;
    } finally {
      lock.unlock();
    }
  }

  private class Worker extends Thread {
    @Override
    public void run() {
      boolean retired = false;
      try {
        Runnable task;
        while ((task = takeOrRetire()) != null) {
          task.run();
        }
        retired = true;
      } finally {
        if (!retired) {
          new Worker().start();
        }
      }
    }
  }
}
