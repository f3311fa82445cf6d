import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The test-and-test-and-set lock: watch the flag, and try to take it only when it looks free.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: deadlock-free; a thread may lose
 * every time. Ordering: the write in {@code unlock} happens before the exchange that reads it.
 */
public class TtasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    do {
      // Reading lets all waiters share the cache line; an exchange would take it from them.
      while (held.get()) {
        Thread.onSpinWait();
      }
    } while (held.getAndSet(true));
  }

  public void unlock() {
    held.set(false);
  }
}
