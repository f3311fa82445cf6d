// expect: wrong-algorithm
// A waiter spins on the exchange, so it writes while the lock is held.
// Schedule: 0 holds the lock; 1 fails one exchange after another.

import java.util.concurrent.atomic.AtomicBoolean;

public class TtasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
