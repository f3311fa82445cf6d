/**
 * A readers-writers lock that serves threads in order of arrival.
 *
 * <p>Callers: any threads, which are not interrupted. Progress: starvation-free, given fair entry
 * to the monitor. Ordering: this object's monitor guards every field, so each release happens
 * before every later acquisition.
 */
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
    // The turn moves on at once, so that a reader who is next in line can join.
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
    // A writer keeps the turn while it is inside, and that keeps everyone else out.
    while (turn != ticket || readers > 0) {
      wait();
    }
  }

  public synchronized void releaseWrite() {
    turn++;
    notifyAll();
  }
}
