// expect: data-race
// The lock is released by an opaque write. Threads still take turns, but no happens-before edge
// leads from one critical section to the next.
// Schedule: thread 0 locks, writes plain data and unlocks; thread 1 locks and reads that data.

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
    level.setOpaque(ThreadID.get(), 0);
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
