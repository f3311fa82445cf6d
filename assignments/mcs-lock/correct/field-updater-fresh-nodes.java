import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

/** A new node for each acquisition, kept by thread id, and a tail behind a field updater. */
public class McsLock {
  static final class Waiter {
    volatile boolean granted;
    volatile Waiter behind;
  }

  private static final AtomicReferenceFieldUpdater<McsLock, Waiter> LAST =
      AtomicReferenceFieldUpdater.newUpdater(McsLock.class, Waiter.class, "last");

  private volatile Waiter last;
  // Each thread touches only its own element.
  private final Waiter[] own;

  public McsLock(int threads) {
    own = new Waiter[threads];
  }

  public void lock(int id) {
    Waiter self = new Waiter();
    own[id] = self;
    Waiter previous = LAST.getAndSet(this, self);
    if (previous != null) {
      previous.behind = self;
      while (!self.granted) {}
    }
  }

  public void unlock(int id) {
    Waiter self = own[id];
    if (!LAST.compareAndSet(this, self, null)) {
      while (self.behind == null) {}
      self.behind.granted = true;
    }
  }
}
