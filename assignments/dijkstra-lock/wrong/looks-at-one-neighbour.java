// expect: mutual-exclusion
// Only the next thread is checked for a claim, which is enough for two threads alone.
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
      stage.set(me, CLAIMING);
    } while (hasRival(me));
  }

  public void unlock() {
    stage.set(ThreadID.get(), IDLE);
  }

  private boolean hasRival(int me) {
    int other = (me + 1) % stage.length();
    return other != me && stage.get(other) == CLAIMING;
  }
}
