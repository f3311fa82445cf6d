// expect: data-race
// An acquirer looks at the count after it has given up the mutex.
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
    mutex.release();
    if (free > 0) {
      gate.release();
    }
  }

  public void release() {
    mutex.acquire();
    free++;
    if (free == 1) {
      gate.release();
    }
    mutex.release();
  }
}
