// expect: wrong-algorithm
// Labels grow for ever, as in the bakery lock.
public class BoundedTimestamps {
  public BoundedTimestamps(int threads) {}

  public int next(int thread, int[] others) {
    int largest = 0;
    for (int other : others) {
      largest = Math.max(largest, other);
    }
    return largest + 1;
  }

  public boolean isLater(int a, int b) {
    return a > b;
  }
}
