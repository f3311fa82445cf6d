package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Set;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.CurrentStep;

/**
 * Runs one call while no other thread moves, and tells a hang from a long computation by counting.
 * A call that comes back to the very same state hangs. Any other gets more loop rounds than the
 * program's own constants count up to, and more again for as long as it builds or fills something.
 */
final class LoneRun {
  private static final long FIRST_SLICE = 1_000;
  private static final long ROUNDS_IF_EXPECTED = 60_000;
  private static final long FEWEST_ROUNDS = 2_000_000;
  private static final long MOST_ROUNDS = 50_000_000;
  private static final int ROUNDS_PER_CONSTANT = 8;

  private final CurrentStep current;
  private final Interpreter interpreter;
  private final Fingerprinter fingerprinter = new Fingerprinter();

  LoneRun(CurrentStep current, Interpreter interpreter) {
    this.current = current;
    this.interpreter = interpreter;
  }

  void run(boolean hangExpected) {
    ThreadState thread = current.thread;
    long allowed =
        hangExpected
            ? ROUNDS_IF_EXPECTED
            : FEWEST_ROUNDS + ROUNDS_PER_CONSTANT * current.classes.survey().largestConstant();
    Set<Long> seen = new HashSet<>();
    long slice = FIRST_SLICE;
    for (long rounds = 0; rounds < Math.min(allowed, MOST_ROUNDS); rounds += slice) {
      long made = current.tally.made;
      thread.top = interpreter.run(requireNonNull(thread.top), null, slice);
      if (thread.top == null || current.stopped) {
        break;
      }
      long cost = fingerprinter.cost();
      if (!seen.add(fingerprinter.strictly(current.state))) {
        break;
      }
      allowed += !hangExpected && current.tally.made != made ? slice * 9 / 10 : 0;
      slice = Math.max(slice, fingerprinter.cost() - cost);
    }
    thread.atAction = current.stopped;
  }
}
