// expect: too-coarse
// A release never raises the count above two, so a third permit is lost once it has been used.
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
    free = Math.min(free + 1, 2);
    if (free == 1) {
      gate.release();
    }
    mutex.release();
  }
}
