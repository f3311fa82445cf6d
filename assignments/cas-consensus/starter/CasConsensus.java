/** Consensus from compare-and-set. The handout says what you may use and what is graded. */
public class CasConsensus<T> {
  // One atomic step must settle whose value wins.

  public CasConsensus(int threads) {
    // Make the shared state here.
  }

  public T decide(T value) {
    throw new UnsupportedOperationException("not written yet");
  }
}
