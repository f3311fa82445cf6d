// expect: mutual-exclusion
// Testing and setting are two steps.
// Schedule: 0 reads false; 1 reads false; both write true and enter.

import java.util.concurrent.atomic.AtomicBoolean;

public class TasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.get()) {
      Thread.onSpinWait();
    }
    held.set(true);
  }

  public void unlock() {
    held.set(false);
  }
}
