// expect: mutual-exclusion
// Thread 1 raises its flag again and enters without looking; thread 0 can slip in just before.

import java.util.concurrent.atomic.AtomicBoolean;

public class FlagLock {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (me == 1) {
        flag[me].set(false);
        while (flag[other].get()) {
          Thread.onSpinWait();
        }
        flag[me].set(true);
        return;
      }
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
