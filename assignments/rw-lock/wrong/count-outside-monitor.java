// expect: data-race
// A reader counts itself out before it takes the monitor.
// Schedule: 0 lowers the count while 1 reads it.

public class RwLock {
  private int readers;
  private boolean writing;

  public synchronized void acquireRead() throws InterruptedException {
    while (writing) {
      wait();
    }
    readers++;
  }

  public void releaseRead() {
    readers--;
    synchronized (this) {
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
    notifyAll();
  }
}
