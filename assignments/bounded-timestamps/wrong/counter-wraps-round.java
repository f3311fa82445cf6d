// expect: wrong-result
// A thread that keeps its label for long is overtaken from behind.
public class BoundedTimestamps {
  private int clock;

  public BoundedTimestamps(int threads) {}

  public int next(int thread, int[] others) {
    clock = (clock + 1) % 128;
    return clock;
  }

  public boolean isLater(int a, int b) {
    return Math.floorMod(a - b, 128) < 64;
  }
}
