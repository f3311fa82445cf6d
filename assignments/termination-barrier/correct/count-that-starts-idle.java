// Threads start idle and announce themselves, so the barrier need not know how many there are.
import java.util.concurrent.atomic.AtomicInteger;

public class ActivityCount {
  private final AtomicInteger working = new AtomicInteger();

  public void setActive(boolean active) {
    if (active) {
      working.incrementAndGet();
    } else {
      working.decrementAndGet();
    }
  }

  public boolean isTerminated() {
    return working.get() == 0;
  }
}
