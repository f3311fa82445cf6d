import java.util.concurrent.atomic.AtomicBoolean;

/** Pauses by counting, for a number of rounds that comes from Math.random. */
public class BackoffLock {
  private static final long FIRST_ROUNDS = 4;
  private static final long MOST_ROUNDS = 1024;

  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    long limit = FIRST_ROUNDS;
    while (true) {
      while (held.get()) {
        Thread.onSpinWait();
      }
      if (!held.getAndSet(true)) {
        return;
      }
      for (int i = (int) (Math.random() * limit); i > 0; i--) {
        Thread.onSpinWait();
      }
      limit = Math.min(2 * limit, MOST_ROUNDS);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
