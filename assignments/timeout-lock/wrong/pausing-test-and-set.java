// expect: unfair
// There is no queue, so the lock goes to whoever tries at the right moment.
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

class PausingLock {
  private final AtomicBoolean held = new AtomicBoolean();

  boolean tryLock(long time, TimeUnit unit) {
    long deadline = System.nanoTime() + unit.toNanos(time);
    for (long pause = 1_000; held.get() || held.getAndSet(true); pause = Math.min(2 * pause, 64_000)) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      LockSupport.parkNanos(Math.min(pause, left));
    }
    return true;
  }

  void unlock() {
    held.lazySet(false);
  }
}
