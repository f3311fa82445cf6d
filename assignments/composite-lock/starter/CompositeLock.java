/** A composite lock. The handout says what you may use and what is graded. */
public class CompositeLock {
  // The lock has a few nodes, and a tail that points to the last of those in the queue.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
