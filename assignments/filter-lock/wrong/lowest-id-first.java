// expect: starvation
// Every tie goes to the lower id, where it should go against the thread that came last.
// Schedule: 0 holds the lock and 1 waits with its flag down; again and again, 0 unlocks and locks
// between two looks by 1.

import java.util.concurrent.atomic.AtomicIntegerArray;

public class Filter {
  private final AtomicIntegerArray flag;

  public Filter(int threads) {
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
