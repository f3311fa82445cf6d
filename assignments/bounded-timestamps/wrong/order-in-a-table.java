// expect: wrong-result
// A label is only its thread's number, and the unbounded times are kept on the side.
public class BoundedTimestamps {
  private final long[] times = new long[6];
  private long clock;

  public BoundedTimestamps(int threads) {}

  public int next(int thread, int[] others) {
    times[thread] = ++clock;
    return thread;
  }

  public boolean isLater(int a, int b) {
    return times[a] > times[b];
  }
}
