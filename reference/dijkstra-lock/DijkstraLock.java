import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Dijkstra's lock for any number of threads.
 *
 * <p>Callers: threads 0 to n - 1; only the holder unlocks. Progress: deadlock-free, since the turn
 * settles on one contender while nobody enters; a thread may starve. Ordering: a claim is a
 * volatile write made before the others are read, so of two claimants at least one sees the other.
 */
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
      // On a second try, this also withdraws the claim.
      stage.set(me, ASKING);
      for (int owner = turn; owner != me; owner = turn) {
        if (stage.get(owner) == IDLE) {
          turn = me;
        }
        Thread.onSpinWait();
      }
      // Several threads may each have seen the turn as theirs.
      stage.set(me, CLAIMING);
    } while (hasRival(me));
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
