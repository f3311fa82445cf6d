// expect: data-race
// Levels and victims are elements of plain arrays. Only the references are volatile.
// Schedule: 0 and 1 both write victim[1], and nothing orders the two writes.

public class Filter {
  private final int threads;
  private volatile int[] level;
  private volatile int[] victim;

  public Filter(int threads) {
    this.threads = threads;
    level = new int[threads];
    victim = new int[threads];
  }

  public void lock() {
    int me = ThreadID.get();
    for (int step = 1; step < threads; step++) {
      level[me] = step;
      victim[step] = me;
      while (victim[step] == me && hasRival(me, step)) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    level[ThreadID.get()] = 0;
  }

  private boolean hasRival(int me, int step) {
    for (int other = 0; other < threads; other++) {
      if (other != me && level[other] >= step) {
        return true;
      }
    }
    return false;
  }
}
