/** The filter lock. The handout says what you may use and what is graded. */
public class Filter {
  // Keep track of how far each thread has come, and of who came last to each level. ThreadID.get()
  // gives 0 to threads - 1.

  public Filter(int threads) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
