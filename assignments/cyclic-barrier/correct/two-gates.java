// Threads gather at one gate and then at another, so nobody can lap the rest.

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

public class ReusableBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private final Semaphore entrance = new Semaphore(0);
  private final Semaphore exit = new Semaphore(0);

  public ReusableBarrier(int parties) {
    this.parties = parties;
  }

  public void sync() throws InterruptedException {
    gatherAt(entrance);
    gatherAt(exit);
  }

  private void gatherAt(Semaphore gate) throws InterruptedException {
    if (arrived.incrementAndGet() == parties) {
      arrived.set(0);
      gate.release(parties);
    }
    gate.acquire();
  }
}
