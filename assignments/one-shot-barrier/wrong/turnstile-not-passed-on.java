// expect: deadlock
// The first thread through the turnstile keeps the only permit.
// Schedule: 1 arrives last, releases a permit and takes it; 0 waits for ever.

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
    boolean last = --missing == 0;
    mutex.release();
    if (last) {
      turnstile.release();
    }
    turnstile.acquire();
  }
}
