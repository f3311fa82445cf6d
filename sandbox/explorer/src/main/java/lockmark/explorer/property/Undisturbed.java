package lockmark.explorer.property;

import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.machine.state.Ref;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Scenario;

/**
 * Thread 1's calls do not make thread 0 try again. It is enough for one scenario to show that,
 * since which calls are neighbours depends on hash functions and random heights.
 *
 * <p>An attempt is a read-modify-write of a reference. Those of numbers are left out, so that a
 * size or a statistic may be kept in any way.
 */
final class Undisturbed extends PauseProperty {
  Undisturbed(Keys keys) {
    super(keys);
  }

  @Override
  Answer measure(Target target, Effort effort) {
    for (Scenario scenario : check.scenarios()) {
      effort.addRun(scenario);
      var paused = new PausedCall(target, this, scenario);
      boolean disturbed = false;
      while (!disturbed && paused.advance()) {
        disturbed = !paused.run.isFinished(0) && isDisturbed(paused);
      }
      Witness fault = paused.fault();
      if (fault != null) {
        return violated(target, fault);
      } else if (!disturbed) {
        return new Answer.Holds();
      }
    }
    if (check.scenarios().isEmpty()) {
      return new Answer.Holds();
    }
    Scenario first = check.scenarios().get(0);
    return tooCoarse(
        firstCall(first, 0)
            + " loses a compare-and-set, and must try again, because of another thread's "
            + firstCall(first, 1)
            + " in a different part of the structure");
  }

  private static boolean isDisturbed(PausedCall paused) {
    if (!paused.run.peek(0).readModifyWrite) {
      return false;
    }
    Steering overtaken = paused.afterOther();
    return overtaken != null && attempts(paused, overtaken) > attempts(paused, paused.run.fork());
  }

  /** Runs thread 0 to its end. */
  private static int attempts(PausedCall paused, Steering run) {
    Target target = run.stepper.target;
    long workEnd = target.work() + target.loopBound(4);
    int attempts = 0;
    boolean moves = true;
    while (moves && run.isSound() && !run.isFinished(0) && target.work() < workEnd) {
      Step step = run.advance(0);
      moves = step.moved;
      if (step.readModifyWrite
          && Ref.is(Cell.at(run.execution.state, step.ref, step.slot).in(run.execution.state))) {
        attempts++;
      }
    }
    paused.note(run);
    return attempts;
  }
}
