// expect: data-race
// The array reference is volatile, but its elements are not.

public class FlagLock {
  private volatile boolean[] flag = new boolean[2];

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me] = true;
    while (flag[other]) {
      if (me == 1) {
        flag[me] = false;
        while (flag[other]) {
          Thread.onSpinWait();
        }
        flag[me] = true;
      }
    }
  }

  public void unlock() {
    flag[ThreadID.get()] = false;
  }
}
