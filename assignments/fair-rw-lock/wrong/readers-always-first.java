// expect: starvation
// A waiting reader stops new writers, and nothing ever stops the readers.
// Schedule: 0 waits to write; whenever it looks, a reader is inside.

public class FairRwLock {
  private int readers;
  private boolean writing;

  public synchronized void acquireRead() throws InterruptedException {
    readers++;
    while (writing) {
      wait();
    }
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
