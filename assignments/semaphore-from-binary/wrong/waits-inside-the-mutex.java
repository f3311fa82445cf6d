// expect: deadlock
// An acquirer waits at the gate while it holds the mutex that a release needs.
class CountingSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore gate = new BinarySemaphore(1);
  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public void acquire() {
    mutex.acquire();
    gate.acquire();
    free--;
    if (free > 0) {
      gate.release();
    }
    mutex.release();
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
