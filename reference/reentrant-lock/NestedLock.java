/**
 * A reentrant lock on a monitor.
 *
 * <p>Callers: any threads. Progress: deadlock-free; a waiter may be overtaken for ever. Ordering:
 * both fields are guarded by the monitor.
 */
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
