// expect: data-race
// The count is read after the lock has been given back.
// Schedule: 0 reads the count while 1 lowers it.

import java.util.concurrent.Semaphore;

public class OneShotBarrier {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore turnstile = new Semaphore(0);
  private int missing;

  public OneShotBarrier(int parties) {
    missing = parties;
  }

  public void await() throws InterruptedException {
    mutex.acquire();
    missing--;
    mutex.release();
    if (missing == 0) {
      turnstile.release();
    }
    turnstile.acquire();
    turnstile.release();
  }
}
