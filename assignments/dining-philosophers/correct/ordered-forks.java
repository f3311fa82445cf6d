// Each fork is a semaphore, and the one with the lower number is taken first.

import java.util.concurrent.Semaphore;

public class DiningTable {
  private final Semaphore[] forks;

  public DiningTable(int seats) {
    forks = new Semaphore[seats];
    for (int i = 0; i < seats; i++) {
      forks[i] = new Semaphore(1, true);
    }
  }

  public void pickUp(int seat) throws InterruptedException {
    int next = (seat + 1) % forks.length;
    forks[Math.min(seat, next)].acquire();
    forks[Math.max(seat, next)].acquire();
  }

  public void putDown(int seat) {
    forks[seat].release();
    forks[(seat + 1) % forks.length].release();
  }
}
