/** An array-based queue lock. The handout says what you may use and what is graded. */
public class ArrayLock {
  // The lock needs a ring of slots, and a counter that hands them out.

  public ArrayLock(int threads) {
    // Make the shared state here.
  }

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
