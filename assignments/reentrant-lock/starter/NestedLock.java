/** A reentrant lock. The handout says what you may use and what is graded. */
public class NestedLock {
  // The lock needs to know who holds it, and how many times.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
