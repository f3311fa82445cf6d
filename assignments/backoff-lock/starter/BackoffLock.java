/** A lock with exponential back-off. The handout says what you may use and what is graded. */
public class BackoffLock {
  // The lock is one shared flag. Each caller also needs a limit for its pauses.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
