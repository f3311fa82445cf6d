/** Dijkstra's lock. The handout says what you may use and what is graded. */
public class DijkstraLock {
  // Each thread shows how far it has come. One more variable says whose turn it is.

  public DijkstraLock(int threads) {
    // Make the shared state here.
  }

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
