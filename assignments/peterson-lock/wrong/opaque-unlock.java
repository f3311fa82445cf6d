// expect: data-race
// The lock is released by an opaque write. Threads still take turns, but no happens-before edge
// leads from one critical section to the next.
// Schedule: thread 0 locks, writes plain data and unlocks; thread 1 locks and reads that data.

import java.util.concurrent.atomic.AtomicBoolean;

public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int victim;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    victim = me;
    while (flag[other].get() && victim == me) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()].setOpaque(false);
  }
}
