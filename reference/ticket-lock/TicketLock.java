import java.util.concurrent.atomic.AtomicInteger;

/**
 * The ticket lock: take the next ticket, and wait until it is served.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: first come, first served, in ticket
 * order. Ordering: the advance of {@code serving} happens before the read that lets the next in.
 */
public class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.getAndIncrement();
    // Comparing for equality stays right when the counters wrap around.
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    // Only the holder writes here, so the read and the write need not be one step.
    serving.set(serving.get() + 1);
  }
}
