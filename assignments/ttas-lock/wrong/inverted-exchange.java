// expect: deadlock
// The loop goes round again after an exchange that succeeded.
// Schedule: 0 runs alone, sets the flag and then waits for ever for it to fall.

import java.util.concurrent.atomic.AtomicBoolean;

public class TtasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    do {
      while (held.get()) {
        Thread.onSpinWait();
      }
    } while (!held.getAndSet(true));
  }

  public void unlock() {
    held.set(false);
  }
}
