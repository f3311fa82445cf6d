import java.util.concurrent.atomic.AtomicIntegerArray;

/** One row of registers for each round, with the place taken from the bits of the id. */
public class TournamentLock {
  private final int rounds;
  private final AtomicIntegerArray[] present;
  private final AtomicIntegerArray[] last;

  public TournamentLock(int threads) {
    rounds = 32 - Integer.numberOfLeadingZeros(threads - 1);
    present = new AtomicIntegerArray[rounds];
    last = new AtomicIntegerArray[rounds];
    for (int round = 0; round < rounds; round++) {
      present[round] = new AtomicIntegerArray(1 << (rounds - round));
      last[round] = new AtomicIntegerArray(1 << (rounds - round - 1));
    }
  }

  public void lock(int id) {
    for (int round = 0; round < rounds; round++) {
      int seat = id >> round;
      present[round].set(seat, 1);
      last[round].set(seat >> 1, seat);
      while (present[round].get(seat ^ 1) != 0 && last[round].get(seat >> 1) == seat) {}
    }
  }

  public void unlock(int id) {
    for (int round = rounds - 1; round >= 0; round--) {
      present[round].set(id >> round, 0);
    }
  }
}
