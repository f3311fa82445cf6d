// expect: starvation
// Side 1 of each match always gives way.

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class TournamentLock {
  private static final class Match {
    private final AtomicIntegerArray wants = new AtomicIntegerArray(2);

    void win(int side) {
      wants.set(side, 1);
      while (wants.get(1 - side) == 1) {
        if (side == 1) {
          wants.set(1, 0);
          while (wants.get(0) == 1) {}
          wants.set(1, 1);
        }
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
      leaveDownTo(place / 2);
      matches[place / 2].leave(place % 2);
    }
  }
}
