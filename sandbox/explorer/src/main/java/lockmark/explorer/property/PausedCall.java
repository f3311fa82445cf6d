package lockmark.explorer.property;

import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/** Takes thread 0 through its script, and at each step lets other calls be tried on a copy. */
final class PausedCall {
  /** A thread 0 that takes more steps than this alone is taken to hang. */
  private static final int MOST_PAUSES = 50_000;

  final Steering run;
  private @Nullable Witness fault;

  PausedCall(Target target, Property property, Scenario scenario) {
    run = new Steering(new Stepper(target, property, scenario));
    fault = run.witness();
  }

  /** Moves thread 0 to its next pause. False if it had finished, or a fault has shown. */
  boolean advance() {
    if (fault != null || run.isFinished(0)) {
      return false;
    }
    boolean moved = run.step(0).moved;
    run.flush(0);
    fault = run.witness();
    if (fault == null && (!moved || run.length() > MOST_PAUSES)) {
      fault = run.witness(Violation.of(moved ? Violation.Fault.SPINS : Violation.Fault.STUCK, 0));
    }
    return fault == null;
  }

  /** A copy of the run in which thread 1 has finished, or null if the pause holds it up. */
  @Nullable Steering afterOther() {
    Steering copy = run.fork();
    Target target = run.stepper.target;
    long workEnd = target.work() + target.loopBound(4);
    for (int steps = 1; !copy.isFinished(1); steps++) {
      boolean moved = copy.step(1).moved;
      copy.flush(1);
      note(copy);
      if (!moved
          || !copy.isSound()
          || target.work() > workEnd
          || copy.execution.state.isLarge()
          || (Integer.bitCount(steps) == 1 && spins(copy))) {
        return null;
      }
    }
    return copy;
  }

  private static boolean spins(Steering run) {
    return run.execution.call(1) != null
        && Solo.spin(run.stepper.target, run.execution.state, 1) != null;
  }

  /** Keeps the rule that a copy of the run has broken, if any. */
  void note(Steering copy) {
    fault = fault != null ? fault : copy.witness();
  }

  /** The first fault of safety that has shown. */
  @Nullable Witness fault() {
    return fault;
  }
}
