import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The test-and-set lock: whoever turns the flag from false to true holds it.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: deadlock-free; a thread may lose
 * every time. Ordering: the write in {@code unlock} happens before the exchange that reads it.
 */
public class TasLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
