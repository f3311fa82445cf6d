// expect: wrong-algorithm
// All waiters watch one counter, so every unlock disturbs them all. The order is right.
// Schedule: 0 holds the lock; 1 and 2 both spin on serving.

import java.util.concurrent.atomic.AtomicInteger;

public class ClhLock {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.getAndIncrement();
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.set(serving.get() + 1);
  }
}
