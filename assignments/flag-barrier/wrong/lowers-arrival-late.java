// expect: deadlock
// An arrival is wiped after the release, when it may already be that of the next round.
import java.util.concurrent.atomic.AtomicIntegerArray;

public class FlagBarrier {
  private static final int COORDINATOR = 0;

  private final AtomicIntegerArray arrived;
  private final AtomicIntegerArray mayGo;

  public FlagBarrier(int parties) {
    arrived = new AtomicIntegerArray(parties);
    mayGo = new AtomicIntegerArray(parties);
  }

  public void await() {
    int me = ThreadID.get();
    if (me == COORDINATOR) {
      for (int other = 1; other < arrived.length(); other++) {
        while (arrived.get(other) == 0) {
          Thread.onSpinWait();
        }
      }
      for (int other = 1; other < mayGo.length(); other++) {
        mayGo.set(other, 1);
        arrived.set(other, 0);
      }
    } else {
      arrived.set(me, 1);
      consume(mayGo, me);
    }
  }

  private static void consume(AtomicIntegerArray flags, int index) {
    while (flags.get(index) == 0) {
      Thread.onSpinWait();
    }
    flags.set(index, 0);
  }
}
