/** A tournament lock. The handout says what you may use and what is graded. */
public class TournamentLock {
  // The tree is made of two-thread locks. Each thread needs a path from a leaf to the root.

  public TournamentLock(int threads) {
    // Make the shared state here.
  }

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
