import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** One loop over a volatile field, which attempts an update only after a promising read. */
public class TtasLock {
  private static final AtomicIntegerFieldUpdater<TtasLock> STATE =
      AtomicIntegerFieldUpdater.newUpdater(TtasLock.class, "state");

  private volatile int state;

  public void lock() {
    while (state != 0 || !STATE.compareAndSet(this, 0, 1)) {}
  }

  public void unlock() {
    state = 0;
  }
}
