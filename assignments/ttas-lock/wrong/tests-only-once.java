// expect: wrong-algorithm
// After a lost attempt, a waiter does not go back to reading.
// Schedule: 0 and 1 both read false; 0 wins the exchange; 1 fails one exchange after another while
// 0 holds the lock.

import java.util.concurrent.atomic.AtomicBoolean;

public class TtasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.get()) {
      Thread.onSpinWait();
    }
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
