/** Passes the baton: a release that wakes a waiter leaves the mutex for that waiter to give up. */
class BatonSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore delay = new BinarySemaphore(0);
  private int count;

  BatonSemaphore(int permits) {
    count = permits;
  }

  void acquire() {
    mutex.acquire();
    if (--count < 0) {
      mutex.release();
      delay.acquire();
    }
    mutex.release();
  }

  void release() {
    mutex.acquire();
    if (++count <= 0) {
      delay.release();
    } else {
      mutex.release();
    }
  }
}
