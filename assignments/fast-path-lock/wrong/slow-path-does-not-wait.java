// expect: mutual-exclusion
// The slow path reads the door without waiting for the others to settle.
import java.util.concurrent.atomic.AtomicIntegerArray;

public class FastPathLock {
  private static final int OPEN = -1;

  private final AtomicIntegerArray busy;
  private volatile int latest;
  private volatile int door = OPEN;

  public FastPathLock(int threads) {
    busy = new AtomicIntegerArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    while (!attempt(me)) {
      while (door != OPEN) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    door = OPEN;
    busy.set(ThreadID.get(), 0);
  }

  private boolean attempt(int me) {
    busy.set(me, 1);
    latest = me;
    if (door != OPEN) {
      busy.set(me, 0);
      return false;
    }
    door = me;
    if (latest == me) {
      return true;
    }
    busy.set(me, 0);
    return door == me;
  }
}
