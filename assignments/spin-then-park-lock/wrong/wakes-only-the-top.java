// expect: deadlock
// release takes all the sleepers off the stack, and wakes just one.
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
      if (held.get()) {
        LockSupport.park();
      }
    }
  }

  void release() {
    held.set(false);
    Sleeper s = sleepers.getAndSet(null);
    if (s != null) {
      LockSupport.unpark(s.thread());
    }
  }
}
