// expect: mutual-exclusion
// A thread enters as soon as it has the turn, though the other may have come back meanwhile.

import java.util.concurrent.atomic.AtomicBoolean;

public class Dekker {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int turn;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    if (flag[other].get()) {
      if (turn == other) {
        flag[me].set(false);
        while (turn == other) {
          Thread.onSpinWait();
        }
        flag[me].set(true);
        return;
      }
      while (flag[other].get()) {}
    }
  }

  public void unlock() {
    int me = ThreadID.get();
    turn = 1 - me;
    flag[me].set(false);
  }
}
