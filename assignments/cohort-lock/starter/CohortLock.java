/** A cohort lock. The handout says what you may use and what is graded. */
public class CohortLock {
  // Each cluster has a local lock and a count of hand-offs. One global lock stands above them.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
