// expect: data-race
// The flags are elements of plain arrays.
public class FlagBarrier {
  private static final int COORDINATOR = 0;

  private volatile int[] arrived;
  private volatile int[] mayGo;

  public FlagBarrier(int parties) {
    arrived = new int[parties];
    mayGo = new int[parties];
  }

  public void await() {
    int me = ThreadID.get();
    if (me == COORDINATOR) {
      for (int other = 1; other < arrived.length; other++) {
        consume(arrived, other);
      }
      for (int other = 1; other < mayGo.length; other++) {
        mayGo[other] = 1;
      }
    } else {
      arrived[me] = 1;
      consume(mayGo, me);
    }
  }

  private static void consume(int[] flags, int index) {
    while (flags[index] == 0) {
      Thread.onSpinWait();
    }
    flags[index] = 0;
  }
}
