// expect: deadlock
// At most four may reach for forks, which breaks the circle only at a table of five.
// Schedule: at a table of two, each takes the left fork and waits for the right.

import java.util.concurrent.Semaphore;

public class DiningTable {
  private final Semaphore[] forks;
  private final Semaphore room;

  public DiningTable(int seats) {
    room = new Semaphore(4, true);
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
