import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A barrier in which thread 0 collects the others' arrivals, and then lets each of them go.
 *
 * <p>Callers: threads 0 to parties - 1, in every round. Progress: all leave once all have arrived;
 * waiters spin. Ordering: every arrival happens before the coordinator's first release. A flag is
 * lowered by the thread that waits for it, before it can be raised again.
 */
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

  /** Waits until the flag is up, and lowers it. */
  private static void consume(AtomicIntegerArray flags, int index) {
    while (flags.get(index) == 0) {
      Thread.onSpinWait();
    }
    flags.set(index, 0);
  }
}
