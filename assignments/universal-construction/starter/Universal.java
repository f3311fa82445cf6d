/** A wait-free universal construction. The handout says what you may use and what is graded. */
public class Universal {
  // ConsensusObject and SequentialObject are supplied.

  public Universal(int threads, SequentialObject initial) {
    // Start the log here, and make a place where each thread announces its call.
  }

  public int apply(int thread, int invocation) {
    throw new UnsupportedOperationException("not written yet");
  }
}
