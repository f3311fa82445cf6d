// A leaving writer lets as many readers go first as are waiting. They need not be the same ones.

public class FairRwLock {
  private int readers;
  private int waitingWriters;
  private int waitingReaders;
  private int quota;
  private boolean writing;

  public synchronized void acquireRead() throws InterruptedException {
    waitingReaders++;
    while (writing || (waitingWriters > 0 && quota <= 0)) {
      wait();
    }
    waitingReaders--;
    quota--;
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
    while (writing || readers > 0 || quota > 0) {
      wait();
    }
    waitingWriters--;
    writing = true;
  }

  public synchronized void releaseWrite() {
    writing = false;
    quota = waitingReaders;
    notifyAll();
  }
}
