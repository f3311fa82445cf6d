/** A counter under a lock. The handout says what you may use and what is graded. */
public class LockedCounter {
  // The counter needs a value, and one lock that guards it.

  public int getAndIncrement() {
    throw new UnsupportedOperationException("not written yet");
  }

  public int get() {
    throw new UnsupportedOperationException("not written yet");
  }
}
