// expect: unfair
// A writer claims the lock before the readers have left, but one that waits for the claim is not
// recorded.
// Schedule: 0 writes; 1 waits to write; 0 leaves, and enters as a reader before 1 has woken.

public class WriterPriorityRwLock {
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
    while (writing) {
      wait();
    }
    writing = true;
    while (readers > 0) {
      wait();
    }
  }

  public synchronized void releaseWrite() {
    writing = false;
    notifyAll();
  }
}
