/** A flag lock with priority. The handout says what you may use and what is graded. */
public class FlagLock {
  // Each thread needs a flag that the other can read.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
