// expect: deadlock
// Only the release that makes the count positive wakes a waiter. It takes two permits and four
// threads to show.
// Schedule: 0 and 1 hold the permits; 2 and 3 wait; 0 releases and wakes 2; 1 releases and wakes
// nobody; 2 acquires and releases; 3 sleeps for ever.

public class CountingSemaphore {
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
    free++;
    if (free == 1) {
      notify();
    }
  }
}
