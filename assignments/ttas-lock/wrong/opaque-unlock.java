// expect: data-race
// The lock is released by an opaque write. Threads still take turns, but no happens-before edge
// leads from one critical section to the next.
// Schedule: thread 0 locks, writes plain data and unlocks; thread 1 locks and reads that data.

import java.util.concurrent.atomic.AtomicBoolean;

public class TtasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    do {
      while (held.get()) {
        Thread.onSpinWait();
      }
    } while (held.getAndSet(true));
  }

  public void unlock() {
    held.setOpaque(false);
  }
}
