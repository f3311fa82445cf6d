// expect: mutual-exclusion
// The count is not checked again after a wake-up.
// Schedule: with one permit, 0 holds it and 1 waits; 0 releases and acquires again before 1 runs; 1
// goes on and takes a permit that is not there.

public class CountingSemaphore {
  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    if (free == 0) {
      wait();
    }
    free--;
  }

  public synchronized void release() {
    free++;
    notify();
  }
}
