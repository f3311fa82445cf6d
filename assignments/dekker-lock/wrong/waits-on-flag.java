// expect: starvation
// A thread that has withdrawn watches the other's flag, which may be up each time it looks.

import java.util.concurrent.atomic.AtomicBoolean;

public class Dekker {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int turn;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (turn == other) {
        flag[me].set(false);
        while (flag[other].get()) {
          Thread.onSpinWait();
        }
        flag[me].set(true);
      }
    }
  }

  public void unlock() {
    int me = ThreadID.get();
    turn = 1 - me;
    flag[me].set(false);
  }
}
