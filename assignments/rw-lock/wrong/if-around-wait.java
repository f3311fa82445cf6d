// expect: mutual-exclusion
// A woken writer does not look again.
// Schedule: 0 reads; 1 waits to write, wakes for no reason and enters.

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
    if (writing || readers > 0) {
      wait();
    }
    writing = true;
  }

  public synchronized void releaseWrite() {
    writing = false;
    notifyAll();
  }
}
