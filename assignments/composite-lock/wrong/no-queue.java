// expect: wrong-algorithm
// A back-off lock: every waiter competes for each release.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

public class CompositeLock {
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
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(limit));
      limit = Math.min(2 * limit, MOST_NANOS);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
