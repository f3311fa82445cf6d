import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Dekker's lock: flags exclude, and a turn says who withdraws from a tie.
 *
 * <p>Callers: threads 0 and 1; only the holder unlocks. Progress: starvation-free, since a thread
 * keeps the turn until it has been inside. Ordering: every shared access is volatile.
 */
public class Dekker {
  private final AtomicBoolean[] flag = {new AtomicBoolean(), new AtomicBoolean()};
  private volatile int turn;

  public void lock() {
    int me = ThreadID.get();
    int other = 1 - me;
    flag[me].set(true);
    while (flag[other].get()) {
      if (turn == other) {
        flag[me].set(false);
        // The other's flag may be up whenever we look; the turn, once ours, stays ours.
        while (turn == other) {
          Thread.onSpinWait();
        }
        flag[me].set(true);
      }
    }
  }

  public void unlock() {
    int me = ThreadID.get();
    turn = 1 - me;
    flag[me].set(false);
  }
}
