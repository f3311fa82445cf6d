import java.util.concurrent.locks.ReentrantLock;

/** Writers take a ReentrantLock; readers need none, as the long is volatile. */
public class LockedCounter {
  private final ReentrantLock writers = new ReentrantLock();
  private volatile long value;

  public long getAndIncrement() {
    writers.lock();
    try {
      long before = value;
      value = before + 1;
      return before;
    } finally {
      writers.unlock();
    }
  }

  public long get() {
    return value;
  }
}
