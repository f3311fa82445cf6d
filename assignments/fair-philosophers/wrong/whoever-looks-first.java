// expect: starvation
// Nothing records that a philosopher is waiting.
// Schedule: 0 waits; 1 puts down and picks up again each time before 0 looks.

public class FairTable {
  private final boolean[] eating;

  public FairTable(int seats) {
    eating = new boolean[seats];
  }

  public synchronized void pickUp(int seat) throws InterruptedException {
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
