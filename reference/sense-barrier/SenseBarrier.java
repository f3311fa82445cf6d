import java.util.concurrent.atomic.AtomicInteger;

/**
 * A sense-reversing barrier.
 *
 * <p>Callers: the same parties in every round. Progress: all leave once all have arrived; waiters
 * spin. Ordering: the increments order every arrival before the last, whose write of {@code sense}
 * happens before every departure.
 */
public class SenseBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private volatile boolean sense;

  public SenseBarrier(int parties) {
    this.parties = parties;
  }

  public void await() {
    // The sense cannot turn before this thread has arrived, so no private copy need be kept.
    boolean before = sense;
    if (arrived.incrementAndGet() == parties) {
      // The count is ready for the next round before anyone is let into it.
      arrived.set(0);
      sense = !before;
    }
    while (sense == before) {
      Thread.onSpinWait();
    }
  }
}
