import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The filter lock: n - 1 levels, each of which holds back the thread that came to it last.
 *
 * <p>Callers: threads 0 to n - 1; only the holder unlocks. Progress: starvation-free, though a slow
 * thread may be overtaken any number of times. Ordering: every array element is read and written
 * with volatile strength, which a volatile reference to a plain array would not give.
 */
public class Filter {
  private final int threads;
  // By thread: the level that it is trying to pass, or 0 if it does not want the lock.
  private final AtomicIntegerArray level;
  // By level: the thread that came last.
  private final AtomicIntegerArray victim;

  public Filter(int threads) {
    this.threads = threads;
    level = new AtomicIntegerArray(threads);
    victim = new AtomicIntegerArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    for (int step = 1; step < threads; step++) {
      // The level comes first: whoever is the victim after us must find us here.
      level.set(me, step);
      victim.set(step, me);
      while (victim.get(step) == me && hasRival(me, step)) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    level.set(ThreadID.get(), 0);
  }

  private boolean hasRival(int me, int step) {
    for (int other = 0; other < threads; other++) {
      if (other != me && level.get(other) >= step) {
        return true;
      }
    }
    return false;
  }
}
