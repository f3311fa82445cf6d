/** The test-and-set lock. The handout says what you may use and what is graded. */
public class TasLock {
  // One shared bit is enough, if it can be tested and set in a single step.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
