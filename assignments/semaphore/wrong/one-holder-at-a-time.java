// expect: too-coarse, deadlock
// It is a lock: however many permits there are, only one can be out.
// Schedule: with two permits, 0 acquires and stays; 1 waits, though a permit should be free.

public class CountingSemaphore {
  private int free;

  public CountingSemaphore(int permits) {
    free = Math.min(permits, 1);
  }

  public synchronized void acquire() throws InterruptedException {
    while (free == 0) {
      wait();
    }
    free--;
  }

  public synchronized void release() {
    free++;
    notify();
  }
}
