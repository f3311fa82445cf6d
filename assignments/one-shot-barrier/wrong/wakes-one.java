// expect: deadlock
// The last arrival wakes only one waiter.
// Schedule: 0 and 1 wait; 2 wakes 0; 1 sleeps for ever.

public class OneShotBarrier {
  private int missing;

  public OneShotBarrier(int parties) {
    missing = parties;
  }

  public synchronized void await() throws InterruptedException {
    missing--;
    if (missing == 0) {
      notify();
    }
    while (missing > 0) {
      wait();
    }
  }
}
