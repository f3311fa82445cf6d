// expect: wrong-algorithm
// Nobody coordinates: each thread posts its round, and then reads the posts of all the others.
import java.util.concurrent.atomic.AtomicIntegerArray;

class FlagBarrier {
  private final AtomicIntegerArray rounds;

  FlagBarrier(int parties) {
    rounds = new AtomicIntegerArray(parties);
  }

  void await(int id) {
    int round = rounds.get(id) + 1;
    rounds.set(id, round);
    for (int other = 0; other < rounds.length(); other++) {
      while (rounds.get(other) < round) {
        Thread.onSpinWait();
      }
    }
  }
}
