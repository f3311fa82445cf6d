/** A barrier of flags and a coordinator. The handout says what you may use and what is graded. */
public class FlagBarrier {
  // Each thread needs a way to say that it has arrived, and a way to hear that it may go.

  public FlagBarrier(int parties) {
    // Make the shared state here.
  }

  public void await() {
    throw new UnsupportedOperationException("not written yet");
  }
}
