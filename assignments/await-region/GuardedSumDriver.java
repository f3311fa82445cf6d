import java.util.function.IntPredicate;

/** Keeps a number in the region, changes it under guards, and checks when guards and bodies run. */
class GuardedSumDriver {
  private final Solution region;
  private final BodyLedger ledger = new BodyLedger();
  // Plain on purpose: only the region orders the accesses of guards and bodies.
  private int sum;

  GuardedSumDriver() throws Exception {
    region = new Solution();
  }

  void add(int amount) throws Exception {
    await(new Change(value -> true, amount, false));
  }

  /** Waits until the sum is at least the amount. */
  void subtract(int amount) throws Exception {
    await(new Change(value -> value >= amount, -amount, false));
  }

  /** Waits until the sum is exactly the given one, and adds 1. */
  void stepFrom(int start) throws Exception {
    await(new Change(value -> value == start, 1, false));
  }

  void addAndThrow(int amount) throws Exception {
    await(new Change(value -> true, amount, true));
  }

  /** For the timed runs, which keep no books. */
  void upAndDown() throws Exception {
    region.await(() -> true, () -> sum++);
    region.await(() -> sum > 0, () -> sum--);
  }

  private void await(Change change) throws Exception {
    boolean threw = false;
    try {
      region.await(change::holds, change::apply);
    } catch (BodyFailure expected) {
      threw = true;
    }
    ledger.check();
    if (change.runs != 1) {
      throw new AssertionError("wrong-result: await ended after its body had run " + change.runs + " times");
    } else if (threw != change.fails) {
      throw new AssertionError("wrong-result: the exception of a body did not reach the caller that gave that body");
    }
  }

  private final class Change {
    final IntPredicate guard;
    final int amount;
    final boolean fails;
    int runs;

    Change(IntPredicate guard, int amount, boolean fails) {
      this.guard = guard;
      this.amount = amount;
      this.fails = fails;
    }

    boolean holds() {
      ledger.guardRuns();
      return guard.test(sum);
    }

    void apply() {
      ledger.bodyBegins();
      Thread.yield();
      if (!guard.test(sum)) {
        ledger.fail("wrong-result: a body ran while its guard was false");
      }
      sum += amount;
      runs++;
      ledger.bodyEnds();
      if (fails) {
        throw new BodyFailure();
      }
    }
  }

  private static final class BodyFailure extends RuntimeException {}

  /** Keeps the first fault, since the submission might catch what a guard or a body throws. */
  private static final class BodyLedger {
    private boolean busy;
    private String fault;

    synchronized void guardRuns() {
      if (busy) {
        fail("mutual-exclusion: a guard was evaluated while a body was running");
      }
    }

    synchronized void bodyBegins() {
      if (busy) {
        fail("mutual-exclusion: two bodies ran at once");
      }
      busy = true;
    }

    synchronized void bodyEnds() {
      busy = false;
    }

    synchronized void fail(String message) {
      fault = fault == null ? message : fault;
      check();
    }

    synchronized void check() {
      if (fault != null) {
        throw new AssertionError(fault);
      }
    }
  }
}
