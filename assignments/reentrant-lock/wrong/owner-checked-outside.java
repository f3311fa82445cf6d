// expect: data-race
// The plain owner is read before the monitor is entered. Only a stranger's unlock races.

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

  public void unlock() {
    if (owner != Thread.currentThread()) {
      throw new IllegalMonitorStateException("the caller does not hold the lock");
    }
    synchronized (this) {
      if (--holds == 0) {
        owner = null;
        notifyAll();
      }
    }
  }
}
