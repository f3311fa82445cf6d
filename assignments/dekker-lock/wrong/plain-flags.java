// expect: data-race
// The array reference is volatile, but its elements are not.

public class Dekker {
  private volatile boolean[] flag = new boolean[2];
  private volatile int turn;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me] = true;
    while (flag[other]) {
      if (turn == other) {
        flag[me] = false;
        while (turn == other) {
          Thread.onSpinWait();
        }
        flag[me] = true;
      }
    }
  }

  public void unlock() {
    int me = ThreadID.get();
    turn = 1 - me;
    flag[me] = false;
  }
}
