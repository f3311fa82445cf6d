// expect: data-race
// The count is read in opaque mode, which does not make the work of the other threads visible.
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
    return busy.getOpaque() == 0;
  }
}
