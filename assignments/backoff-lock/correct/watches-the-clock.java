import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Pauses by spinning until a deadline that is very near. */
public class BackoffLock {
  private static final long FIRST_NANOS = 50;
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
      long end = System.nanoTime() + ThreadLocalRandom.current().nextLong(limit);
      while (System.nanoTime() - end < 0) {
        Thread.onSpinWait();
      }
      limit = Math.min(2 * limit, MOST_NANOS);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
