/** The MCS queue lock. The handout says what you may use and what is graded. */
public class McsLock {
  // The lock knows the last node in line. A node needs something to wait on, and a way to its
  // successor.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
