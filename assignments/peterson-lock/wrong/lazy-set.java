// expect: mutual-exclusion
// The entry writes use lazySet, which lets a later read overtake them.
// Schedule: both threads make their entry writes, which are delayed; each reads the other's flag as
// false; both enter.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private final AtomicInteger victim = new AtomicInteger();

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].lazySet(true);
    victim.lazySet(me);
    while (flag[other].get() && victim.get() == me) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
