import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Peterson's lock, from reads and writes alone.
 *
 * <p>Callers: threads 0 and 1; only the holder unlocks. Progress: starvation-free, since a thread
 * that comes back makes itself the victim. Ordering: every shared access is volatile, so the two
 * entry writes are seen in order and before the reads that follow them.
 */
public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int victim;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    // The flag comes first: whoever is the victim after us must find it raised.
    flag[me].set(true);
    victim = me;
    while (flag[other].get() && victim == me) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
