// expect: data-race
// The turn is a plain field.

import java.util.concurrent.atomic.AtomicBoolean;

public class Dekker {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private int turn;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (turn == other) {
        flag[me].set(false);
        while (turn == other) {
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
