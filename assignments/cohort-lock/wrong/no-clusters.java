// expect: wrong-algorithm
// One test-and-set lock, which goes to whoever is quickest.
import java.util.concurrent.atomic.AtomicBoolean;

public class CohortLock {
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
