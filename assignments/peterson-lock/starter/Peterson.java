/** Peterson's lock. The handout says what you may use and what is graded. */
public class Peterson {
  // Each thread needs a way to show its interest, and the two need a way to break a tie.
  // ThreadID.get() gives 0 or 1.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
