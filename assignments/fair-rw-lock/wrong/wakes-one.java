// expect: deadlock
// The one wake-up can go to a thread whose turn it is not.
// Schedule: 0 writes; 1 and 2 wait; 0 wakes 2, which waits again.

public class FairRwLock {
  private long nextTicket;
  private long turn;
  private int readers;

  public synchronized void acquireRead() throws InterruptedException {
    long ticket = nextTicket++;
    while (turn != ticket) {
      wait();
    }
    readers++;
    turn++;
    notifyAll();
  }

  public synchronized void releaseRead() {
    readers--;
    if (readers == 0) {
      notifyAll();
    }
  }

  public synchronized void acquireWrite() throws InterruptedException {
    long ticket = nextTicket++;
    while (turn != ticket || readers > 0) {
      wait();
    }
  }

  public synchronized void releaseWrite() {
    turn++;
    notify();
  }
}
