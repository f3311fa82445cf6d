/** The ticket lock. The handout says what you may use and what is graded. */
public class TicketLock {
  // You need a ticket machine and a display. Ask which threads write each, and which read it.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
