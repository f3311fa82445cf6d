// The last arrival opens a turnstile, and each thread opens it for the next.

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
    turnstile.release();
  }
}
