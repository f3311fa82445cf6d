// expect: forbidden-api
// The JDK does the job.

import java.util.concurrent.locks.ReentrantLock;

public class NestedLock {
  private final ReentrantLock inner = new ReentrantLock();

  public void lock() {
    inner.lock();
  }

  public void unlock() {
    inner.unlock();
  }
}
