/** Dekker's lock for two threads. The handout says what you may use and what is graded. */
public class Dekker {
  // Each thread needs a flag, and the two share a turn.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
