// expect: deadlock
// Waiters watch for the count to be zero, which it is only for a moment.
// Schedule: 0 waits; 1 resets the count, leaves and arrives again; 0 wakes, sees 1 and waits for
// ever.

public class ReusableBarrier {
  private final int parties;
  private int arrived;

  public ReusableBarrier(int parties) {
    this.parties = parties;
  }

  public synchronized void await() throws InterruptedException {
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      notifyAll();
    }
    while (arrived != 0) {
      wait();
    }
  }
}
