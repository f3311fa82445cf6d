// expect: too-coarse
// One lock covers the whole meal.
// Schedule: 0 eats; 2 waits, though its forks are free.

import java.util.concurrent.Semaphore;

public class DiningTable {
  private final Semaphore table = new Semaphore(1, true);

  public DiningTable(int seats) {}

  public void pickUp(int seat) throws InterruptedException {
    table.acquire();
  }

  public void putDown(int seat) {
    table.release();
  }
}
