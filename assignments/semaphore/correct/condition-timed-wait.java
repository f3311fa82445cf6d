import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Counts the holders under an explicit lock, and waits with a time-out. */
public class CountingSemaphore {
  private final Lock lock = new ReentrantLock();
  private final Condition room = lock.newCondition();
  private final int limit;
  private int holders;

  public CountingSemaphore(int limit) {
    this.limit = limit;
  }

  public void down() throws InterruptedException {
    lock.lock();
    try {
      while (holders >= limit) {
        room.await(50, TimeUnit.MILLISECONDS);
      }
      holders++;
    } finally {
      lock.unlock();
    }
  }

  public void up() {
    lock.lock();
    try {
      holders--;
      room.signal();
    } finally {
      lock.unlock();
    }
  }
}
