// expect: data-race
// The stages are elements of a plain array.
public class DijkstraLock {
  private static final int IDLE = 0;
  private static final int ASKING = 1;
  private static final int CLAIMING = 2;

  private volatile int[] stage;
  private volatile int turn;

  public DijkstraLock(int threads) {
    stage = new int[threads];
  }

  public void lock() {
    int me = ThreadID.get();
    do {
      stage[me] = ASKING;
      for (int owner = turn; owner != me; owner = turn) {
        if (stage[owner] == IDLE) {
          turn = me;
        }
        Thread.onSpinWait();
      }
      stage[me] = CLAIMING;
    } while (hasRival(me));
  }

  public void unlock() {
    stage[ThreadID.get()] = IDLE;
  }

  private boolean hasRival(int me) {
    for (int other = 0; other < stage.length; other++) {
      if (other != me && stage[other] == CLAIMING) {
        return true;
      }
    }
    return false;
  }
}
