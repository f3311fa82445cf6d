// expect: wrong-algorithm
// Nobody is ever woken. After spinning, a waiter naps and looks again.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

public class SpinThenParkLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    for (int spins = 0; held.getAndSet(true); spins++) {
      if (spins >= 300) {
        LockSupport.parkNanos(50_000);
      }
    }
  }

  public void unlock() {
    held.set(false);
  }
}
