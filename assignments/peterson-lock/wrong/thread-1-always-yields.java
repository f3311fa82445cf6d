// expect: starvation
// Every tie goes to thread 0, where it should go to the thread that came first.
// Schedule: 0 holds the lock and 1 lowers its flag to wait; again and again, 0 unlocks and locks
// between two looks by 1.

import java.util.concurrent.atomic.AtomicBoolean;

public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};

  public void lock() {
    int me = ThreadID.get();
    flag[me].set(true);
    while (flag[1 - me].get()) {
      if (me == 1) {
        flag[1].set(false);
        while (flag[0].get()) {
          Thread.onSpinWait();
        }
        flag[1].set(true);
      }
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
