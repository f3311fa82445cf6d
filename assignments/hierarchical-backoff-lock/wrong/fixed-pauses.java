// expect: wrong-algorithm
// There is a short pause and a long one, but neither grows.
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

public class HierarchicalBackoffLock {
  private static final int FREE = -1;
  private static final long FIRST_NANOS = 1_000;
  private static final int REMOTE_FACTOR = 8;

  private final AtomicInteger owner = new AtomicInteger(FREE);

  public void lock() {
    int cluster = ThreadID.get() % 2;
    long limit = FIRST_NANOS;
    while (true) {
      while (owner.get() != FREE) {
        Thread.onSpinWait();
      }
      int winner = owner.compareAndExchange(FREE, cluster);
      if (winner == FREE) {
        return;
      }
      long longest = winner == cluster ? limit : REMOTE_FACTOR * limit;
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(longest));
    }
  }

  public void unlock() {
    owner.set(FREE);
  }
}
