/** The bakery lock. The handout says what you may use and what is graded. */
public class Bakery {
  // Each thread needs a number, and a way to be noticed before that number is written.
  // ThreadID.get() gives 0 to threads - 1.

  public Bakery(int threads) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
