// expect: mutual-exclusion
// The left neighbour is not looked at again after waiting for the right one.
// Schedule: 2 eats; 1 waits for it; 2 leaves; 0 starts to eat; 1 wakes and eats beside 0.

public class DiningTable {
  private final boolean[] eating;

  public DiningTable(int seats) {
    eating = new boolean[seats];
  }

  public synchronized void pickUp(int seat) throws InterruptedException {
    while (eating[left(seat)]) {
      wait();
    }
    while (eating[right(seat)]) {
      wait();
    }
    eating[seat] = true;
  }

  public synchronized void putDown(int seat) {
    eating[seat] = false;
    notifyAll();
  }

  private int left(int seat) {
    return (seat + eating.length - 1) % eating.length;
  }

  private int right(int seat) {
    return (seat + 1) % eating.length;
  }
}
