// expect: starvation
// A hungry philosopher is handed the forks only at a moment when neither neighbour eats.
// Schedule: 1 waits; 0 and 2 overlap their meals for ever.

public class FairTable {
  private final boolean[] eating;
  private final boolean[] hungry;

  public FairTable(int seats) {
    hungry = new boolean[seats];
    eating = new boolean[seats];
  }

  public synchronized void pickUp(int seat) throws InterruptedException {
    hungry[seat] = true;
    offer(seat);
    while (!eating[seat]) {
      wait();
    }
  }

  public synchronized void putDown(int seat) {
    eating[seat] = false;
    offer(right(seat));
    offer(left(seat));
    notifyAll();
  }

  private void offer(int seat) {
    if (hungry[seat] && !eating[left(seat)] && !eating[right(seat)]) {
      hungry[seat] = false;
      eating[seat] = true;
    }
  }

  private int left(int seat) {
    return (seat + eating.length - 1) % eating.length;
  }

  private int right(int seat) {
    return (seat + 1) % eating.length;
  }
}
