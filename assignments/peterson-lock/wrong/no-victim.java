// expect: deadlock
// There are flags, but nothing breaks a tie.
// Schedule: 0 raises its flag; 1 raises its flag; each waits for ever for the other's to fall.

import java.util.concurrent.atomic.AtomicBoolean;

public class Peterson {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()].set(false);
  }
}
