// One philosopher fewer than there are seats may reach for forks.

import java.util.concurrent.Semaphore;

public class DiningTable {
  private final Semaphore[] forks;
  private final Semaphore room;

  public DiningTable(int seats) {
    room = new Semaphore(seats - 1, true);
    forks = new Semaphore[seats];
    for (int i = 0; i < seats; i++) {
      forks[i] = new Semaphore(1, true);
    }
  }

  public void pickUp(int seat) throws InterruptedException {
    room.acquire();
    int next = (seat + 1) % forks.length;
    forks[seat].acquire();
    forks[next].acquire();
  }

  public void putDown(int seat) {
    forks[seat].release();
    forks[(seat + 1) % forks.length].release();
    room.release();
  }
}
