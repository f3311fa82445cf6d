package lockmark.explorer.property;

import static java.util.Objects.requireNonNull;

import lockmark.explorer.execution.CourseFaults;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.machine.code.Origin;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Model;

/** Faults that are only a warning, and what must change so that the search can go on past them. */
final class Tolerance {
  private Tolerance() {}

  /** Whether the fault is one of those. The first of each sort is worth a warning. */
  static boolean tolerate(Target target, Rules rules, Witness witness, Runnable warn) {
    var stepper = new Stepper(target, rules, witness.scenario());
    return switch (witness.violation().fault()) {
      case STUCK, SPINS ->
          target.plan.model() == Model.TEST && tolerateLeftovers(stepper, witness, warn);
      case RACE, UNORDERED ->
          CourseFaults.excuseRace(stepper, witness)
              || (target.plan.toleratesRaces() && tolerateRace(stepper, witness, warn));
      case REJECTED, THROWS, PROPERTY -> false;
    };
  }

  /** Where races are allowed, each makes its variable a scheduling point. */
  private static boolean tolerateRace(Stepper stepper, Witness witness, Runnable warn) {
    if (!stepper.target.toleratedRace) {
      warn.run();
      stepper.target.toleratedRace = true;
    }
    if (witness.violation().fault() == Violation.Fault.RACE) {
      stepper.ignoreData();
    }
    Execution execution = stepper.after(witness.moves());
    Step.Race race = requireNonNull(execution.race);
    Origin origin = execution.state.get(race.ref()).origin;
    origin.racy |= origin.bit(race.slot());
    return true;
  }

  /** A test may leave a thread waiting on purpose, to show that a call blocks. */
  private static boolean tolerateLeftovers(Stepper stepper, Witness witness, Runnable warn) {
    Execution execution = stepper.after(witness.moves());
    if (stepper.target.toleratedLeftovers
        || !stepper.scripts.isFinished(execution, 0)
        || stepper.termination.waitsForLock(execution)) {
      return false;
    }
    warn.run();
    stepper.target.toleratedLeftovers = true;
    return true;
  }
}
