import java.util.concurrent.atomic.AtomicInteger;

/**
 * Detects termination by counting the active threads in one word, so that one read sees them all at
 * the same moment.
 *
 * <p>Callers: the given number of threads, all active at first. Progress: wait-free. Ordering: each
 * update of the count happens before every later read of it.
 */
public class TerminationBarrier {
  private final AtomicInteger busy;

  public TerminationBarrier(int threads) {
    busy = new AtomicInteger(threads);
  }

  public void setActive(boolean active) {
    busy.getAndAdd(active ? 1 : -1);
  }

  public boolean isTerminated() {
    return busy.get() == 0;
  }
}
