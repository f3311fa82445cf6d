// expect: deadlock
// A reader passes the turn on without waking the thread whose turn it now is.
// Schedule: 0 writes; 1 and 2 wait to read; 0 leaves; 2 looks first and waits again; 1 enters, and
// 2 sleeps for as long as 1 reads.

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
    notifyAll();
  }
}
