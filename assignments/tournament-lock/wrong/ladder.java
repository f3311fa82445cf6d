// expect: wrong-algorithm
// The matches form a ladder, not a balanced tree: thread 0 plays n-1 of them.

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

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

  private final Match[] matches;

  public TournamentLock(int threads) {
    matches = new Match[threads];
    Arrays.setAll(matches, i -> new Match());
  }

  public void lock() {
    int me = ThreadID.get();
    for (int rung = Math.max(me, 1); rung < matches.length; rung++) {
      matches[rung].win(rung == me ? 1 : 0);
    }
  }

  public void unlock() {
    int me = ThreadID.get();
    for (int rung = matches.length - 1; rung >= Math.max(me, 1); rung--) {
      matches[rung].leave(rung == me ? 1 : 0);
    }
  }
}
