/**
 * A reusable barrier, as a monitor that numbers its rounds.
 *
 * <p>Callers: the same parties in every round. Progress: all leave once all have arrived. Ordering:
 * each arrival holds this object's monitor before the last one does, and each departure after.
 */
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
    // The count says nothing to a waiter: a fast thread may have raised it for the next round.
    while (round == mine) {
      wait();
    }
  }
}
