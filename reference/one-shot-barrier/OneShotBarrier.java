/**
 * A barrier for one round, as a monitor.
 *
 * <p>Callers: each party, once. Progress: all leave once all have arrived. Ordering: each arrival
 * holds this object's monitor before the last one does, and each departure after.
 */
public class OneShotBarrier {
  private int missing;

  public OneShotBarrier(int parties) {
    missing = parties;
  }

  public synchronized void await() throws InterruptedException {
    missing--;
    if (missing == 0) {
      notifyAll();
    }
    while (missing > 0) {
      wait();
    }
  }
}
