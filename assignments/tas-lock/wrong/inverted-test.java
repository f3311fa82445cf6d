// expect: mutual-exclusion
// The result of compareAndSet is read as if it were the old value, so a failed attempt ends the
// loop.
// Schedule: 0 sets the flag, goes round again, fails and enters; 1 fails at once and enters too.

import java.util.concurrent.atomic.AtomicBoolean;

public class TasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.compareAndSet(false, true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
