/** A bounded, sequential timestamp system. The handout says what you may use and what is graded. */
public class BoundedTimestamps {
  public BoundedTimestamps(int threads) {
    // The number of threads decides how many labels there are.
  }

  public int next(int thread, int[] others) {
    throw new UnsupportedOperationException("not written yet");
  }

  public boolean isLater(int a, int b) {
    throw new UnsupportedOperationException("not written yet");
  }
}
