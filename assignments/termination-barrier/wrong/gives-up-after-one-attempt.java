// expect: deadlock
// A compare-and-set that fails on going idle is not tried again, so the count never reaches zero.
import java.util.concurrent.atomic.AtomicInteger;

class TerminationBarrier {
  private final AtomicInteger busy;

  public TerminationBarrier(int threads) {
    busy = new AtomicInteger(threads);
  }

  public void setActive(boolean active) {
    if (active) {
      busy.incrementAndGet();
    } else {
      int seen = busy.get();
      busy.compareAndSet(seen, seen - 1);
    }
  }

  public boolean isTerminated() {
    return busy.get() == 0;
  }
}
