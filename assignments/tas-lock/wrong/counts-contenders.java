// expect: deadlock
// A contender counts itself in, and out again if it was not first. Failed attempts can hide that
// the lock is free: a livelock that needs three threads.
// Schedule: 0 holds the lock; 1 counts itself in; 0 unlocks; from now on, 1 and 2 each count
// themselves in just before the other counts itself out, and neither ever sees 0.

import java.util.concurrent.atomic.AtomicInteger;

public class TasLock {
  private final AtomicInteger contenders = new AtomicInteger();

  public void lock() {
    while (contenders.getAndIncrement() != 0) {
      contenders.getAndDecrement();
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    contenders.getAndDecrement();
  }
}
