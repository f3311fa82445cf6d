import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** The owner is set by compare-and-set, and only the owner touches the plain depth. */
public class NestedLock {
  private final AtomicReference<Thread> owner = new AtomicReference<>();
  private int extraHolds;

  public void lock() {
    if (owner.get() == Thread.currentThread()) {
      extraHolds++;
      return;
    }
    while (!owner.compareAndSet(null, Thread.currentThread())) {
      LockSupport.parkNanos(1_000);
    }
  }

  public void unlock() {
    if (owner.get() != Thread.currentThread()) {
      throw new NotTheOwner();
    } else if (extraHolds > 0) {
      extraHolds--;
    } else {
      owner.set(null);
    }
  }
}

/** A subclass of the demanded exception is as good as the exception itself. */
class NotTheOwner extends IllegalMonitorStateException {}
