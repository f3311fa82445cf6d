// expect: mutual-exclusion
// The lowest match is given up first. A neighbour climbs to the root, and then has its flag there
// lowered by the thread that is still leaving.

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
    for (int place = matches.length + ThreadID.get(); place > 1; place /= 2) {
      matches[place / 2].win(place % 2);
    }
  }

  public void unlock() {
    leaveDownTo(matches.length + ThreadID.get());
  }

  private void leaveDownTo(int place) {
    if (place > 1) {
      matches[place / 2].leave(place % 2);
      leaveDownTo(place / 2);
    }
  }
}
