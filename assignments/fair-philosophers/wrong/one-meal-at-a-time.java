// expect: too-coarse
// One fair lock covers the whole meal.
// Schedule: 0 eats; 2 waits, though its forks are free.

import java.util.concurrent.Semaphore;

public class FairTable {
  private final Semaphore table = new Semaphore(1, true);

  public FairTable(int seats) {}

  public void pickUp(int seat) throws InterruptedException {
    table.acquire();
  }

  public void putDown(int seat) {
    table.release();
  }
}
