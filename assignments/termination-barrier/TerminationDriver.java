/** Plays workers that run out of work and look for more, and checks each report of termination. */
class TerminationDriver {
  private final Solution barrier;
  private final ActivityLedger ledger;
  // Plain on purpose: only the barrier orders a worker's results before their use.
  private final boolean[] results;

  TerminationDriver(int threads) throws Exception {
    barrier = new Solution(threads);
    ledger = new ActivityLedger(threads);
    results = new boolean[threads];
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
  void idleBriefly() throws Exception {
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
    private int active;
    private boolean over;

    ActivityLedger(int threads) {
      active = threads;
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
