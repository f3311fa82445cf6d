import java.util.concurrent.TimeUnit;

/** Calls tryLock with short and long limits, and checks who gets in and who gives up. */
class TimedLockDriver {
  /** A lock may count in whole milliseconds, and so round both its limit and its start. */
  private static final long SLACK_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private interface Plain {
    Solution make() throws Exception;
  }

  private interface Sized {
    Solution make(int threads) throws Exception;
  }

  private static final class HolderLedger {
    private boolean held;
    // The callers of tryLock and unlock, and whether the only one has had the lock to itself since it came.
    private int callers;
    private boolean undisturbed;
    // Never read. It lets the explorer tell the calls begun before time passed from later ones.
    private long timePassedAt;

    synchronized void arrive() {
      undisturbed = callers++ == 0 && !held;
    }

    /** Says whether the lock was free, and nobody else was in a call, for the whole of this one. */
    synchronized boolean depart() {
      boolean alone = undisturbed;
      undisturbed = false;
      callers--;
      return alone;
    }

    synchronized void enter() {
      if (held) {
        throw new AssertionError("mutual-exclusion: tryLock returned true while another thread held the lock");
      }
      held = true;
    }

    synchronized void leave() {
      held = false;
    }

    synchronized void timePassed(long now) {
      timePassedAt = now;
    }
  }

  private final Solution solution;
  private final HolderLedger ledger = new HolderLedger();
  // Every holder writes it, so a lock that publishes nothing shows as a race.
  private boolean dataGuardedByTheLock;
  private volatile boolean signalled;

  TimedLockDriver(int threads) throws Exception {
    solution = create(Solution::new, threads);
  }

  private static Solution create(Plain constructor, int threads) throws Exception {
    return constructor.make();
  }

  /** The compiler turns to a variable arity last: only if there is no constructor without parameters. */
  private static Solution create(Sized constructor, int... threads) throws Exception {
    return constructor.make(threads[0]);
  }

  /** Waits a day at a time, since a holder may be paused for any length of time. */
  void lock() throws Exception {
    while (!attempt(1, TimeUnit.DAYS)) {
      Thread.yield();
    }
  }

  /** Only for a lock that is free, and has never been contended. */
  void lockAtOnce() throws Exception {
    if (!attempt(0, TimeUnit.SECONDS)) {
      throw new AssertionError(
          "wrong-result: tryLock(0, SECONDS) returned false, though the lock was free and nobody else wanted it");
    }
  }

  void unlock() throws Exception {
    dataGuardedByTheLock = true;
    ledger.arrive();
    ledger.leave();
    solution.unlock();
    ledger.depart();
  }

  void tryForNanos(int time) throws Exception {
    visit(time, TimeUnit.NANOSECONDS);
  }

  void tryForMillis(int time) throws Exception {
    visit(time, TimeUnit.MILLISECONDS);
  }

  void tryForMinutes(int time) throws Exception {
    visit(time, TimeUnit.MINUTES);
  }

  /** Only for the explorer, where sleeping just moves the clock. */
  void letMinutesPass(int time) throws InterruptedException {
    Thread.sleep(TimeUnit.MINUTES.toMillis(time));
    ledger.timePassed(System.nanoTime());
  }

  void signal() {
    signalled = true;
  }

  void awaitSignal() {
    while (!signalled) {
      Thread.onSpinWait();
    }
  }

  /** Keeps no books, so that the timed runs measure the lock alone. */
  void lockAndUnlock() throws Exception {
    if (solution.tryLock(1, TimeUnit.DAYS)) {
      solution.unlock();
    }
  }

  private void visit(int time, TimeUnit unit) throws Exception {
    if (attempt(time, unit)) {
      Thread.yield();
      unlock();
    }
  }

  private boolean attempt(int time, TimeUnit unit) throws Exception {
    long start = System.nanoTime();
    ledger.arrive();
    boolean entered = solution.tryLock(time, unit);
    boolean alone = ledger.depart();
    if (entered) {
      ledger.enter();
      dataGuardedByTheLock = true;
      return true;
    } else if (alone && unit.toSeconds(time) > 0) {
      throw new AssertionError(
          "deadlock: tryLock(" + time + ", " + unit + ") waited out its whole time, though the lock was free and nobody else wanted it");
    } else if (System.nanoTime() - start < unit.toNanos(time) - SLACK_NANOS) {
      throw new AssertionError(
          "wrong-result: tryLock(" + time + ", " + unit + ") returned false before its time was over");
    }
    return false;
  }
}
