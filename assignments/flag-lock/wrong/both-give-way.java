// expect: deadlock
// Both threads step back from a tie, and can do so in step for ever.

import java.util.concurrent.atomic.AtomicBoolean;

public class FlagLock {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (flag[other].get()) {
        flag[me].set(false);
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
