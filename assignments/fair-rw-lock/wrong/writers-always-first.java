// expect: starvation
// A waiting writer stops new readers, and nothing ever stops the writers.
// Schedule: 0 waits to read; whenever it looks, a writer is inside or waiting.

public class FairRwLock {
  private int readers;
  private int waitingWriters;
  private boolean writing;

  public synchronized void acquireRead() throws InterruptedException {
    while (writing || waitingWriters > 0) {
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
    waitingWriters++;
    while (writing || readers > 0) {
      wait();
    }
    waitingWriters--;
    writing = true;
  }

  public synchronized void releaseWrite() {
    writing = false;
    notifyAll();
  }
}
