import java.util.concurrent.atomic.AtomicBoolean;

/** x */
public class BackoffLock {
  private static final long FIRST_NANOS = 1;
  private static final long MOST_NANOS = 16;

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
      long end = System.currentTimeMillis() + new java.util.SplittableRandom().nextLong(limit);
      while (System.currentTimeMillis() < end) {}
      limit = Math.min(2 * limit, MOST_NANOS);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
