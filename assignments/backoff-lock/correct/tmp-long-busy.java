import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** x */
public class BackoffLock {
  private static final long FIRST_NANOS = 20_000;
  private static final long MOST_NANOS = 4_000_000;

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
      for (long i = ThreadLocalRandom.current().nextLong(limit); i > 0; i--) {
        Thread.yield();
      }
      limit = Math.min(2 * limit, MOST_NANOS);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
