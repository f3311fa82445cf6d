import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Naps twice before it joins the sleepers, and gives even its last park a time limit. */
class CautiousLock {
  private final AtomicBoolean held = new AtomicBoolean();
  private final Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();

  void lock() {
    for (int naps = 0; naps < 2; naps++) {
      if (held.compareAndSet(false, true)) {
        return;
      }
      LockSupport.parkNanos(1_000);
    }
    sleepers.add(Thread.currentThread());
    while (!held.compareAndSet(false, true)) {
      LockSupport.parkNanos(10_000_000);
    }
    sleepers.remove(Thread.currentThread());
  }

  void unlock() {
    held.set(false);
    LockSupport.unpark(sleepers.peek());
  }
}
