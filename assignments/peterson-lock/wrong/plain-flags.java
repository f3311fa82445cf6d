// expect: data-race
// The flags are elements of a plain array. Only the reference to the array is volatile.
// Schedule: 0 raises its flag and enters; 1 reads that flag; 0 lowers it. Nothing orders that read
// and that write.

public class Peterson {
  private volatile boolean[] flag = new boolean[2];
  private volatile int victim;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me] = true;
    victim = me;
    while (flag[other] && victim == me) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    flag[ThreadID.get()] = false;
  }
}
