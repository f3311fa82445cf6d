/** Two-thread consensus from multiple assignment. The handout says what you may use and what is graded. */
public class AssignmentConsensus<T> {
  // Assign23 is supplied. Its fields hold numbers, so the proposals need registers of their own.

  public AssignmentConsensus(int threads) {
    // Make the shared state here.
  }

  public T decide(T value) {
    throw new UnsupportedOperationException("not written yet");
  }
}
