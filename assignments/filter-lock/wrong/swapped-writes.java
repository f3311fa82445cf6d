// expect: mutual-exclusion
// A thread names itself a level's victim before it announces that it is at the level.
// Schedule: with two threads, 0 writes victim; 1 makes both writes, sees no rival and enters; 0
// writes its level, finds that 1 is the victim and enters too.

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
      victim.set(step, me);
      level.set(me, step);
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
