// expect: mutual-exclusion
// The result of the exchange is thrown away.
// Schedule: 0 and 1 both read false; both exchange; both enter.

import java.util.concurrent.atomic.AtomicBoolean;

public class TtasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.get()) {
      Thread.onSpinWait();
    }
    held.getAndSet(true);
  }

  public void unlock() {
    held.set(false);
  }
}
