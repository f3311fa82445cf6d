// expect: not-linearizable
// A woken thread does not look again.
// Schedule: 0 arrives, waits, wakes for no reason and leaves before 1 has arrived.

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
      notifyAll();
    }
    if (round == mine) {
      wait();
    }
  }
}
