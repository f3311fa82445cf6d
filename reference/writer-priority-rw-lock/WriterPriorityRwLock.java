/**
 * A readers-writers lock in which a waiting writer holds back new readers.
 *
 * <p>Callers: any threads, which are not interrupted. Progress: deadlock-free; readers may starve.
 * Ordering: this object's monitor guards every field, so each release happens before every later
 * acquisition.
 */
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
    // Readers and writers share one wait set, so a single wake-up could go to the wrong side.
    notifyAll();
  }
}
