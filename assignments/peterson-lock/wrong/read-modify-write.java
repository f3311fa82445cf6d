// expect: forbidden-api
// The flag is raised by getAndSet. The lock works, but only reads and writes may be used.

import java.util.concurrent.atomic.AtomicBoolean;

public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int victim;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].getAndSet(true);
    victim = me;
    while (flag[other].get() && victim == me) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
