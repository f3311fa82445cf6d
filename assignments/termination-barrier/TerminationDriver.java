/** Plays workers that run out of work and look for more, and checks each report of termination. */
class TerminationDriver {
  private interface Plain {
    Solution make() throws Exception;
  }

  private interface Sized {
    Solution make(int threads) throws Exception;
  }

  private final Solution barrier;
  private final boolean startsIdle;
  private final boolean[] begun;
  private final ActivityLedger ledger;
  // Plain on purpose: only the barrier orders a worker's results before their use.
  private final boolean[] results;

  TerminationDriver(int threads) throws Exception {
    // A spare barrier is asked, since one that has reported the end may keep to that answer.
    startsIdle = create(Solution::new, threads).isTerminated();
    barrier = create(Solution::new, threads);
    begun = new boolean[threads];
    ledger = new ActivityLedger(threads);
    results = new boolean[threads];
  }

  private static Solution create(Sized constructor, int threads) throws Exception {
    return constructor.make(threads);
  }

  /** The compiler turns to a variable arity last: only if no constructor takes the number of threads. */
  private static Solution create(Plain constructor, int... threads) throws Exception {
    return constructor.make();
  }

  /** Every thread calls this before any makes another call. From then on, all are active. */
  void begin(int thread) throws Exception {
    begun[thread] = true;
    if (startsIdle) {
      barrier.setActive(true);
    }
    ledger.hasBegun();
  }

  void awaitOthers() {
    while (!ledger.haveAllBegun()) {
      Thread.yield();
    }
  }

  void goIdle(int thread) throws Exception {
    // After the end a thread may still look for work, but it finds none.
    if (!ledger.isOver()) {
      results[thread] = true;
    }
    ledger.goesIdle();
    barrier.setActive(false);
  }

  void goActive() throws Exception {
    barrier.setActive(true);
    ledger.isActiveAgain();
  }

  void ask() throws Exception {
    if (barrier.isTerminated()) {
      useResults();
    }
  }

  void askUntilTerminated() throws Exception {
    while (!barrier.isTerminated()) {
      Thread.yield();
    }
    useResults();
  }

  /** For the timed runs, which keep no books. */
  void idleBriefly(int thread) throws Exception {
    if (!begun[thread]) {
      begin(thread);
    }
    barrier.setActive(false);
    barrier.isTerminated();
    barrier.setActive(true);
  }

  private void useResults() {
    boolean complete = ledger.isOver();
    for (int thread = 0; complete && thread < results.length; thread++) {
      complete = results[thread];
    }
    if (!complete) {
      throw new AssertionError(
          "wrong-result: isTerminated returned true, but at every moment so far some thread was active");
    }
  }

  /** A thread counts as idle from the start of setActive(false) to the return of setActive(true). */
  private static final class ActivityLedger {
    private int yetToBegin;
    private int active;
    private boolean over;

    ActivityLedger(int threads) {
      yetToBegin = threads;
      active = threads;
    }

    synchronized void hasBegun() {
      yetToBegin--;
    }

    synchronized boolean haveAllBegun() {
      return yetToBegin == 0;
    }

    synchronized void goesIdle() {
      active--;
      over |= active == 0;
    }

    synchronized void isActiveAgain() {
      active++;
    }

    synchronized boolean isOver() {
      return over;
    }
  }
}
