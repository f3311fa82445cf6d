// expect: too-coarse
// A release stops counting at a fixed ceiling of two, so a third permit can be lost once it is back.
public class CountingSemaphore {
  private static final int MAX_PERMITS = 2;

  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    while (free == 0) {
      wait();
    }
    free--;
  }

  public synchronized void release() {
    if (free < MAX_PERMITS) {
      free++;
    }
    notifyAll();
  }
}
