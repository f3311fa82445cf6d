// expect: deadlock
// A waiter signs up and parks without looking again, though the holder may have left in between.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

class BargingLock {
  private record Sleeper(Thread thread, Sleeper below) {}

  private final AtomicBoolean held = new AtomicBoolean();
  private final AtomicReference<Sleeper> sleepers = new AtomicReference<>();

  void acquire() {
    int tries = 0;
    while (held.get() || !held.compareAndSet(false, true)) {
      if (++tries < 1000) {
        continue;
      }
      Sleeper top;
      do {
        top = sleepers.get();
      } while (!sleepers.compareAndSet(top, new Sleeper(Thread.currentThread(), top)));
      LockSupport.park();
    }
  }

  void release() {
    held.set(false);
    for (Sleeper s = sleepers.getAndSet(null); s != null; s = s.below()) {
      LockSupport.unpark(s.thread());
    }
  }
}
