import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Back-off locks at both levels. Waiters keep raising a flag, and the bound counts holders. */
class BackoffCohorts {
  private static class Gate {
    final AtomicBoolean shut = new AtomicBoolean();
    volatile boolean wanted;

    void enter() {
      while (shut.get() || shut.getAndSet(true)) {
        wanted = true;
        LockSupport.parkNanos(1 + ThreadLocalRandom.current().nextInt(500));
      }
      wanted = false;
    }
  }

  private final Gate global = new Gate();
  private final Gate[] local = {new Gate(), new Gate()};
  private final int[] holders = new int[2];

  void lock() {
    int cluster = ThreadID.get() % 2;
    local[cluster].enter();
    if (holders[cluster]++ == 0) {
      global.enter();
    }
  }

  void unlock() {
    int cluster = ThreadID.get() % 2;
    if (holders[cluster] == 3 || !local[cluster].wanted) {
      holders[cluster] = 0;
      global.shut.set(false);
    }
    local[cluster].shut.set(false);
  }
}
