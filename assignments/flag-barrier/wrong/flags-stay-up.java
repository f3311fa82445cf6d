// expect: not-linearizable
// No flag is lowered, so the second round holds nobody back.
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
        consume(arrived, other);
      }
      for (int other = 1; other < mayGo.length(); other++) {
        mayGo.set(other, 1);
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
  }
}
