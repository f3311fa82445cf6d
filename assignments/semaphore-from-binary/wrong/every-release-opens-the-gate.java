// expect: mutual-exclusion
// A release opens the gate although a thread has passed it and has yet to take its permit.
class CountingSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore gate = new BinarySemaphore(1);
  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public void acquire() {
    gate.acquire();
    mutex.acquire();
    free--;
    if (free > 0) {
      gate.release();
    }
    mutex.release();
  }

  public void release() {
    mutex.acquire();
    free++;
    gate.release();
    mutex.release();
  }
}
