// expect: data-race
// The count is read outside the monitor, to decide whether to yield first.
// Schedule: 1 reads the count while 0 changes it; nothing orders the two.

public class CountingSemaphore {
  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public void acquire() throws InterruptedException {
    if (free == 0) {
      Thread.yield();
    }
    synchronized (this) {
      while (free == 0) {
        wait();
      }
      free--;
    }
  }

  public synchronized void release() {
    free++;
    notify();
  }
}
