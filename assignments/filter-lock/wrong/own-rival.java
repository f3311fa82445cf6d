// expect: deadlock
// The search for a rival does not leave out the searching thread.
// Schedule: 0 runs alone, is the victim of level 1, finds itself at that level and waits for ever.

import java.util.concurrent.atomic.AtomicIntegerArray;

public class Filter {
  private final int threads;
  private final AtomicIntegerArray level;
  private final AtomicIntegerArray victim;

  public Filter(int threads) {
    this.threads = threads;
    level = new AtomicIntegerArray(threads);
    victim = new AtomicIntegerArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    for (int step = 1; step < threads; step++) {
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
      if (level.get(other) >= step) {
        return true;
      }
    }
    return false;
  }
}
