// expect: deadlock
// Everyone takes the left fork first.
// Schedule: each takes the left fork, and waits for the right.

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
    forks[seat].acquire();
    forks[next].acquire();
  }

  public void putDown(int seat) {
    forks[seat].release();
    forks[(seat + 1) % forks.length].release();
  }
}
