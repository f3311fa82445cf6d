/** A lock-free universal construction. The handout says what you may use and what is graded. */
public class LockFreeUniversal {
  // ConsensusObject and SequentialObject are supplied.

  public LockFreeUniversal(int threads, SequentialObject initial) {
    // Start the log here.
  }

  public int apply(int thread, int invocation) {
    throw new UnsupportedOperationException("not written yet");
  }
}
