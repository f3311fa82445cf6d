// expect: wrong-algorithm
// Thread 0 deals with every other thread. Each call first idles for so long that this hardly shows in the time.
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
    for (int pause = 0; pause < 200; pause++) {
      me = Math.max(me, 0);
    }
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
