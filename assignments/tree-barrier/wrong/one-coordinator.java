// expect: too-coarse, wrong-algorithm
// There is no tree: thread 0 collects every arrival, and lets each thread go.
import java.util.concurrent.atomic.AtomicIntegerArray;

class TreeBarrier {
  private static final int COORDINATOR = 0;

  private final AtomicIntegerArray arrived;
  private final AtomicIntegerArray mayGo;

  public TreeBarrier(int parties) {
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
    flags.set(index, 0);
  }
}
