// expect: wrong-result
// Only going idle is counted, so a thread that is active again is missed.
import java.util.concurrent.atomic.AtomicInteger;

class TerminationBarrier {
  private final AtomicInteger busy;

  public TerminationBarrier(int threads) {
    busy = new AtomicInteger(threads);
  }

  public void setActive(boolean active) {
    if (!active) {
      busy.decrementAndGet();
    }
  }

  public boolean isTerminated() {
    return busy.get() <= 0;
  }
}
