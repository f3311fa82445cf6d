// expect: mutual-exclusion
// Only a thread at the same level counts as a rival; one that has climbed further does not. Two
// threads never show this.
// Schedule: with three threads, 0 enters and stays at level 2; 1 passes level 1 unopposed and waits
// at level 2; 2 passes level 1 unopposed and becomes the victim of level 2, which lets 1 in beside
// 0.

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
      if (other != me && level.get(other) == step) {
        return true;
      }
    }
    return false;
  }
}
