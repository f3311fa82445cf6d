/** The CLH queue lock. The handout says what you may use and what is graded. */
public class ClhLock {
  // The lock knows the last node in line. Each thread must remember its own node until it unlocks.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
