/** Detects that all threads are idle. The handout says what you may use and what is graded. */
public class TerminationBarrier {
  public TerminationBarrier(int threads) {
    // Every thread starts active.
  }

  public void setActive(boolean active) {
    throw new UnsupportedOperationException("not written yet");
  }

  public boolean isTerminated() {
    throw new UnsupportedOperationException("not written yet");
  }
}
