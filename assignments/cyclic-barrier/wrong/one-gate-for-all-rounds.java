// expect: not-linearizable
// A fast thread can take a slow one's permit.
// Schedule: 0 arrives; 1 releases two permits, takes one, arrives again and takes the other.

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

public class ReusableBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private final Semaphore gate = new Semaphore(0);

  public ReusableBarrier(int parties) {
    this.parties = parties;
  }

  public void await() throws InterruptedException {
    if (arrived.incrementAndGet() == parties) {
      arrived.set(0);
      gate.release(parties);
    }
    gate.acquire();
  }
}
