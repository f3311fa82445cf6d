// expect: unfair
// Threads are served by id, not by arrival.
// Schedule: 0 holds the lock and 1 waits; 0 unlocks, calls lock again and enters before 1.

import java.util.concurrent.atomic.AtomicIntegerArray;

public class Bakery {
  private final AtomicIntegerArray flag;

  public Bakery(int threads) {
    flag = new AtomicIntegerArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    do {
      flag.set(me, 0);
      while (anyRaised(0, me)) {
        Thread.onSpinWait();
      }
      flag.set(me, 1);
    } while (anyRaised(0, me));
    for (int other = me + 1; other < flag.length(); other++) {
      while (flag.get(other) == 1) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    flag.set(ThreadID.get(), 0);
  }

  private boolean anyRaised(int from, int to) {
    for (int other = from; other < to; other++) {
      if (flag.get(other) == 1) {
        return true;
      }
    }
    return false;
  }
}
