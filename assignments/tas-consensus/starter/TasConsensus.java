/** Two-thread consensus from test-and-set. The handout says what you may use and what is graded. */
public class TasConsensus<T> {
  // AtomicBoolean.getAndSet(true) returns false to one caller only.

  public TasConsensus(int threads) {
    // Make the shared state here.
  }

  public T decide(T value) {
    throw new UnsupportedOperationException("not written yet");
  }
}
