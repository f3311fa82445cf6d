// expect: wrong-result
// Only a free lock refuses an unlock.

public class NestedLock {
  private Thread owner;
  private int holds;

  public synchronized void lock() throws InterruptedException {
    Thread me = Thread.currentThread();
    while (owner != null && owner != me) {
      wait();
    }
    owner = me;
    holds++;
  }

  public synchronized void unlock() {
    if (owner == null) {
      throw new IllegalMonitorStateException("the caller does not hold the lock");
    }
    holds--;
    if (holds == 0) {
      owner = null;
      notifyAll();
    }
  }
}
