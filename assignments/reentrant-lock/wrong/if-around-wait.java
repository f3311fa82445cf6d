// expect: mutual-exclusion
// A waiter that wakes does not look again, though another thread may have the lock by then.

public class NestedLock {
  private Thread owner;
  private int holds;

  public synchronized void lock() throws InterruptedException {
    Thread me = Thread.currentThread();
    if (owner != null && owner != me) {
      wait();
    }
    owner = me;
    holds++;
  }

  public synchronized void unlock() {
    if (owner != Thread.currentThread()) {
      throw new IllegalMonitorStateException("the caller does not hold the lock");
    }
    holds--;
    if (holds == 0) {
      owner = null;
      notifyAll();
    }
  }
}
