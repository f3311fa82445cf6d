// expect: deadlock
// The one wake-up can go to a reader, who must let the writer go first.
// Schedule: 0 reads; 1 waits to write; 2 waits to read; 0 wakes 2, which waits again.

public class WriterPriorityRwLock {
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
      notify();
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
