/** Two-thread consensus from a queue. The handout says what you may use and what is graded. */
public class QueueConsensus<T> {
  // WaitFreeQueue is supplied. It need not be empty when the threads arrive.

  public QueueConsensus(int threads) {
    // Make the shared state here.
  }

  public T decide(T value) {
    throw new UnsupportedOperationException("not written yet");
  }
}
