// Seats 0 and 2 also exclude each other, which leaves other pairs that can eat at once.

public class DiningTable {
  private final boolean[] eating;

  public DiningTable(int seats) {
    eating = new boolean[seats];
  }

  public synchronized void pickUp(int seat) throws InterruptedException {
    while (eating[left(seat)] || eating[right(seat)] || acrossEats(seat)) {
      wait();
    }
    eating[seat] = true;
  }

  public synchronized void putDown(int seat) {
    eating[seat] = false;
    notifyAll();
  }

  private boolean acrossEats(int seat) {
    return eating.length == 5 && (seat == 0 || seat == 2) && eating[2 - seat];
  }

  private int left(int seat) {
    return (seat + eating.length - 1) % eating.length;
  }

  private int right(int seat) {
    return (seat + 1) % eating.length;
  }
}
