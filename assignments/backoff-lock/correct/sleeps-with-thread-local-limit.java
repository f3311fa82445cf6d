import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Sleeps for milliseconds; each thread keeps its limit between calls, and halves it on a win. */
public class BackoffLock {
  private static final class Patience {
    final Random random = new Random();
    int millis = 1;
  }

  private final ThreadLocal<Patience> patience = ThreadLocal.withInitial(Patience::new);
  private final AtomicInteger state = new AtomicInteger();

  public void lock() throws InterruptedException {
    Patience mine = patience.get();
    while (state.get() != 0 || !state.compareAndSet(0, 1)) {
      TimeUnit.MILLISECONDS.sleep(mine.random.nextInt(mine.millis));
      mine.millis = Math.min(8, mine.millis * 2);
    }
    mine.millis = Math.max(1, mine.millis / 2);
  }

  public void unlock() {
    state.set(0);
  }
}
