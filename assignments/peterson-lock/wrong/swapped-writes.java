// expect: mutual-exclusion
// A thread names itself the victim before it raises its flag.
// Schedule: 0 writes victim; 1 writes victim, raises its flag, finds the flag of 0 down and enters;
// 0 raises its flag, finds that 1 is the victim and enters too.

import java.util.concurrent.atomic.AtomicBoolean;

public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int victim;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    victim = me;
    flag[me].set(true);
    while (flag[other].get() && victim == me) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
