import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** A semaphore whose value is 0 or 1. It has no owner, and serves its waiters in no fixed order. */
public final class BinarySemaphore {
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition opened = lock.newCondition();
  private boolean open;

  public BinarySemaphore(int value) {
    if (value != 0 && value != 1) {
      throw new IllegalArgumentException("a binary semaphore starts at 0 or 1, not at " + value);
    }
    open = value == 1;
  }

  /** Waits until the value is 1, and makes it 0. */
  public void acquire() {
    lock.lock();
    try {
      while (!open) {
        opened.awaitUninterruptibly();
      }
      open = false;
    } finally {
      lock.unlock();
    }
  }

  /** Makes the value 1. If it is 1 already, this release is lost. */
  public void release() {
    lock.lock();
    try {
      open = true;
      opened.signal();
    } finally {
      lock.unlock();
    }
  }
}
