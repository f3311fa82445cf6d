// expect: data-race
// The lock is released by an opaque write. Threads still take turns, but no happens-before edge
// leads from one critical section to the next.
// Schedule: thread 0 locks, writes plain data and unlocks; thread 1 locks and reads that data.

import java.util.concurrent.atomic.AtomicBoolean;

public class TasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.setOpaque(false);
  }
}
