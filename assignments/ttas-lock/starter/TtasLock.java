/** The test-and-test-and-set lock. The handout says what you may use and what is graded. */
public class TtasLock {
  // One shared bit is enough. Decide when a waiter only looks, and when it tries.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
