package lockmark.entry.support;

/** A test's time-out. It needs no thread, because the explorer finds a hang by itself. */
final class TimeLimit {
  private TimeLimit() {}

  /** Runs the step, and fails if it took longer than the limit; 0 means no limit. */
  static void run(long nanos, LifeCycleStep step) throws Throwable {
    if (nanos <= 0) {
      step.run();
      return;
    }
    long start = System.nanoTime();
    Throwable thrown = null;
    try {
      step.run();
    } catch (Throwable e) {
      thrown = e;
    }
    if (System.nanoTime() - start > nanos) {
      String limit = nanos % 1_000_000 == 0 ? nanos / 1_000_000 + " ms" : nanos + " ns";
      throw new AssertionError("the test ran for longer than its time limit of " + limit, thrown);
    }
    if (thrown != null) {
      throw thrown;
    }
  }
}
