import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A binary tree of Peterson locks, in heap order with the root at 1.
 *
 * <p>Callers: threads 0 to n-1; only the holder unlocks. Progress: starvation-free, as each match
 * is. Ordering: every shared access is volatile, and the lock passes through the root.
 */
public class TournamentLock {
  private static final class Match {
    private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    private volatile int victim;

    void win(int side) {
      wants.set(side, 1);
      victim = side;
      while (wants.get(1 - side) == 1 && victim == side) {
        Thread.onSpinWait();
      }
    }

    void leave(int side) {
      wants.set(side, 0);
    }
  }

  /** With n leaves at n to 2n-1, the matches are 1 to n-1, whether or not n is a power of two. */
  private final Match[] matches;

  public TournamentLock(int threads) {
    matches = new Match[threads];
    Arrays.setAll(matches, i -> new Match());
  }

  public void lock() {
    for (int place = matches.length + ThreadID.get(); place > 1; place /= 2) {
      matches[place / 2].win(place % 2);
    }
  }

  public void unlock() {
    leaveDownTo(matches.length + ThreadID.get());
  }

  /** From the root down, or a thread from below could join us on our side of a higher match. */
  private void leaveDownTo(int place) {
    if (place > 1) {
      leaveDownTo(place / 2);
      matches[place / 2].leave(place % 2);
    }
  }
}
