/** Lamport's fast-path lock. The handout says what you may use and what is graded. */
public class FastPathLock {
  // Two variables show whether a thread is alone. A flag for each thread serves the slow path.

  public FastPathLock(int threads) {
    // Make the shared state here.
  }

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
