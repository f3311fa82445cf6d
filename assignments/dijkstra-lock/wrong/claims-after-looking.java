// expect: mutual-exclusion
// The claim is made after the search for rivals, so two threads can both find none.
import java.util.concurrent.atomic.AtomicIntegerArray;

public class DijkstraLock {
  private static final int IDLE = 0;
  private static final int ASKING = 1;
  private static final int CLAIMING = 2;

  private final AtomicIntegerArray stage;
  private volatile int turn;

  public DijkstraLock(int threads) {
    stage = new AtomicIntegerArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    do {
      stage.set(me, ASKING);
      for (int owner = turn; owner != me; owner = turn) {
        if (stage.get(owner) == IDLE) {
          turn = me;
        }
        Thread.onSpinWait();
      }
    } while (hasRival(me));
    stage.set(me, CLAIMING);
  }

  public void unlock() {
    stage.set(ThreadID.get(), IDLE);
  }

  private boolean hasRival(int me) {
    for (int other = 0; other < stage.length(); other++) {
      if (other != me && stage.get(other) == CLAIMING) {
        return true;
      }
    }
    return false;
  }
}
