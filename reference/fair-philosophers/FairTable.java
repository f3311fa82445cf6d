/**
 * The dining philosophers, with neighbours served in order of arrival.
 *
 * <p>Callers: one thread for each seat, which is not interrupted. Progress: starvation-free, given
 * fair entry to the monitor, since whoever has waited longest is first in both lines. Ordering:
 * this object's monitor guards both arrays, so each meal happens before a neighbour's next.
 */
public class FairTable {
  // For each fork, a line of those who want it: the next ticket, and the one whose turn it is.
  private final long[] nextTicket;
  private final long[] turn;

  public FairTable(int seats) {
    nextTicket = new long[seats];
    turn = new long[seats];
  }

  public synchronized void pickUp(int seat) throws InterruptedException {
    // Both lines are joined in one step, so all lines agree on who came first.
    int next = (seat + 1) % turn.length;
    long left = nextTicket[seat]++;
    long right = nextTicket[next]++;
    while (turn[seat] != left || turn[next] != right) {
      wait();
    }
  }

  public synchronized void putDown(int seat) {
    turn[seat]++;
    turn[(seat + 1) % turn.length]++;
    notifyAll();
  }
}
