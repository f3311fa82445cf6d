// expect: deadlock
// Thread 1 waits with its flag raised, so a tie never ends.

import java.util.concurrent.atomic.AtomicBoolean;

public class FlagLock {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (me == 1) {
        while (flag[other].get()) {
          Thread.onSpinWait();
        }
        flag[me].set(true);
      }
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
