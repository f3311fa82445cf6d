// expect: deadlock
// A leaving writer wakes one thread, though all sleeping readers could go on.
// Schedule: 0 writes; 1 and 2 wait to read; 0 wakes 1; 2 sleeps for as long as 1 reads.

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
    notify();
  }
}
