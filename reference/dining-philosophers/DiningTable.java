/**
 * The dining philosophers, with one monitor that is held only to sit down and to get up.
 *
 * <p>Callers: one thread for each seat. Progress: deadlock-free; a philosopher may starve.
 * Ordering: this object's monitor guards {@code eating}, so each meal happens before a neighbour's
 * next.
 */
public class DiningTable {
  private final boolean[] eating;

  public DiningTable(int seats) {
    eating = new boolean[seats];
  }

  public synchronized void pickUp(int seat) throws InterruptedException {
    // Both forks are taken in one step, so nobody waits while holding one.
    while (eating[left(seat)] || eating[right(seat)]) {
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
