// expect: wrong-algorithm
// The busy loop is as long after every loss.

import java.util.concurrent.atomic.AtomicBoolean;

public class BackoffLock {
  private static final long FIRST_NANOS = 1_000;
  private static final long MOST_NANOS = 256_000;

  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    long limit = FIRST_NANOS;
    while (true) {
      while (held.get()) {
        Thread.onSpinWait();
      }
      if (!held.getAndSet(true)) {
        return;
      }
      for (int i = 0; i < 50; i++) {
        Thread.onSpinWait();
      }
      limit = Math.min(2 * limit, MOST_NANOS);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
