// expect: exception
// Nested holds are not counted, so the first unlock frees the lock and the second one throws.

public class NestedLock {
  private Thread owner;
  private int holds;

  public synchronized void lock() throws InterruptedException {
    Thread me = Thread.currentThread();
    while (owner != null && owner != me) {
      wait();
    }
    owner = me;
    holds = 1;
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
