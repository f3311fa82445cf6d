// expect: deadlock
// The first thread to see the end uses it up, and the others ask for ever.
import java.util.concurrent.atomic.AtomicInteger;

class TerminationBarrier {
  private final AtomicInteger busy;

  public TerminationBarrier(int threads) {
    busy = new AtomicInteger(threads);
  }

  public void setActive(boolean active) {
    busy.getAndAdd(active ? 1 : -1);
  }

  public boolean isTerminated() {
    return busy.compareAndSet(0, -1_000);
  }
}
