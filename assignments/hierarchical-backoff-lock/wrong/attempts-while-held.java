// expect: wrong-algorithm
// A waiter tries after every pause, without reading first.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

public class HierarchicalBackoffLock {
  private static final int FREE = -1;
  private static final long FIRST_NANOS = 1_000;
  private static final long MOST_NANOS = 64_000;
  private static final int REMOTE_FACTOR = 8;

  private final AtomicInteger owner = new AtomicInteger(FREE);

  public void lock() {
    int cluster = ThreadID.get() % 2;
    long limit = FIRST_NANOS;
    while (true) {
      int winner = owner.compareAndExchange(FREE, cluster);
      if (winner == FREE) {
        return;
      }
      long longest = winner == cluster ? limit : REMOTE_FACTOR * limit;
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(longest));
      limit = Math.min(2 * limit, MOST_NANOS);
    }
  }

  public void unlock() {
    owner.set(FREE);
  }
}
