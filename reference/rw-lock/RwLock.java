/**
 * A readers-writers lock, as a monitor.
 *
 * <p>Callers: any threads. Progress: deadlock-free; either side may starve. Ordering: this object's
 * monitor guards both fields, so each release happens before every later acquisition.
 */
public class RwLock {
  private int readers;
  private boolean writing;

  public synchronized void acquireRead() throws InterruptedException {
    while (writing) {
      wait();
    }
    readers++;
  }

  public synchronized void releaseRead() {
    readers--;
    if (readers == 0) {
      notifyAll();
    }
  }

  public synchronized void acquireWrite() throws InterruptedException {
    while (writing || readers > 0) {
      wait();
    }
    writing = true;
  }

  public synchronized void releaseWrite() {
    writing = false;
    // Every sleeping reader can go on now, so one wake-up would not do.
    notifyAll();
  }
}
