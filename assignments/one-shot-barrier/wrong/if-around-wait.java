// expect: not-linearizable
// A woken thread does not look again.
// Schedule: 0 arrives, waits, wakes for no reason and leaves before 1 has arrived.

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
    if (missing > 0) {
      wait();
    }
  }
}
