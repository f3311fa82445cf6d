import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Lamport's fast lock: without contention, lock and unlock make seven shared accesses together.
 *
 * <p>Callers: threads 0 to n - 1; only the holder unlocks. Progress: deadlock-free; a thread may
 * starve. Ordering: every access is volatile, and the next holder finds the door open only after
 * the last has opened it.
 */
public class FastPathLock {
  private static final int OPEN = -1;

  // 1 while a thread may yet write to the door, or holds the lock by the fast path.
  private final AtomicIntegerArray busy;
  private volatile int latest;
  // OPEN, or the thread that closed it last.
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
    // Others came through the door too. Once they have all settled, its last writer wins.
    busy.set(me, 0);
    for (int other = 0; other < busy.length(); other++) {
      while (busy.get(other) != 0) {
        Thread.onSpinWait();
      }
    }
    return door == me;
  }
}
