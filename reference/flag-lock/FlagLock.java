import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A lock of two flags, in which thread 1 gives way whenever both are raised.
 *
 * <p>Callers: threads 0 and 1; only the holder unlocks. Progress: deadlock-free; thread 1 may
 * starve. Ordering: the flags are volatile, so each is raised before the other is read.
 */
public class FlagLock {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (me == 1) {
        flag[me].set(false);
        while (flag[other].get()) {
          Thread.onSpinWait();
        }
        // Thread 0 may be back already, so the outer loop looks again.
        flag[me].set(true);
      }
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
