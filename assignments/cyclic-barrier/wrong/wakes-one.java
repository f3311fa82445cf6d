// expect: deadlock
// The last arrival wakes only one waiter.
// Schedule: 0 and 1 wait; 2 wakes 0; 1 sleeps for ever.

public class ReusableBarrier {
  private final int parties;
  private int arrived;
  private long round;

  public ReusableBarrier(int parties) {
    this.parties = parties;
  }

  public synchronized void await() throws InterruptedException {
    long mine = round;
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      round++;
      notify();
    }
    while (round == mine) {
      wait();
    }
  }
}
