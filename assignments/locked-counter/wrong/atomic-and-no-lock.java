// expect: wrong-algorithm
// The JDK's atomic counter does the job, and there is no lock.
import java.util.concurrent.atomic.AtomicInteger;

public class LockedCounter {
  private final AtomicInteger count = new AtomicInteger();

  public int getAndIncrement() {
    return count.getAndIncrement();
  }

  public int get() {
    return count.get();
  }
}
