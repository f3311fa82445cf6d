// expect: too-coarse
// Readers wait for each other, as under a plain lock.
// Schedule: 0 reads; 1 waits for it.

public class RwLock {
  private int readers;
  private boolean writing;

  public synchronized void acquireRead() throws InterruptedException {
    while (writing || readers > 0) {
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
    notifyAll();
  }
}
