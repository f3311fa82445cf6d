// expect: deadlock
// Two releases can reach the delay semaphore before either waiter does, and it keeps only one.
class CountingSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore delay = new BinarySemaphore(0);
  private int count;

  CountingSemaphore(int permits) {
    count = permits;
  }

  void acquire() {
    mutex.acquire();
    if (--count < 0) {
      mutex.release();
      delay.acquire();
    } else {
      mutex.release();
    }
  }

  void release() {
    mutex.acquire();
    if (++count <= 0) {
      delay.release();
    }
    mutex.release();
  }
}
