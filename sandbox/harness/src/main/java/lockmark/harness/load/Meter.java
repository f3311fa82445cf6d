package lockmark.harness.load;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Counts a worker's loop rounds and calls, so that "never returns" does not depend on the machine's
 * speed. A worker past its budget is parked, since code can catch anything thrown at it; throwing
 * is tried only to get rid of the thread afterwards.
 */
final class Meter {
  private static final int STEPS_PER_PAUSE = 20;
  private static final long LONGEST_SKIP = TimeUnit.HOURS.toNanos(1);
  private static final AtomicLong SKIPPED = new AtomicLong();

  long left = Long.MAX_VALUE;
  volatile boolean ranOut;
  volatile boolean dismissed;
  private int throwsLeft = 100;

  private static final class Dismissed extends Error {
    private static final long serialVersionUID = 1L;
  }

  static void charge(int steps) {
    if (Thread.currentThread() instanceof Worker worker) {
      worker.meter.left -= steps;
      while (worker.meter.left < 0) {
        if (worker.meter.dismissed && worker.meter.throwsLeft-- > 0) {
          throw new Dismissed();
        }
        worker.meter.ranOut = true;
        Thread.interrupted();
        LockSupport.park();
      }
    }
  }

  /** Lets time pass without waiting for it. */
  static void skip(long nanos) {
    if (Thread.currentThread() instanceof Worker) {
      SKIPPED.addAndGet(Math.max(0, Math.min(nanos, LONGEST_SKIP)));
      charge(STEPS_PER_PAUSE);
    }
  }

  static long skippedNanos() {
    return SKIPPED.get();
  }
}
