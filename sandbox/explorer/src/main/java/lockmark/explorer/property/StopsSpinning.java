package lockmark.explorer.property;

import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/** Run alone in turn, each thread that has to wait blocks or parks in the end. */
final class StopsSpinning extends Property {
  StopsSpinning(Keys keys) {
    super(keys);
  }

  @Override
  Answer measure(Target target, Effort effort) {
    for (Scenario scenario : check.scenarios()) {
      var run = new Steering(new Stepper(target, this, scenario));
      effort.addRun(scenario);
      for (int thread = 0; thread < run.execution.threads(); thread++) {
        boolean rests = comesToRest(run, thread);
        Witness witness = run.witness();
        if (witness != null) {
          return violated(target, witness);
        } else if (!rests) {
          Call call = run.execution.call(thread);
          return lacking(
              "thread "
                  + thread
                  + " never stops spinning, however long it has to wait"
                  + (call == null ? "" : " in " + target.program.spell(call)));
        }
      }
    }
    return new Answer.Holds();
  }

  /** A timed park is a rest too. A sleep is not, since nobody can end it. */
  private static boolean comesToRest(Steering run, int thread) {
    Target target = run.stepper.target;
    long parks = target.machine.tally().timedParks;
    long workEnd = target.work() + target.loopBound(4);
    while (run.isSound() && target.work() < workEnd && !run.execution.state.isLarge()) {
      if (run.isFinished(thread)
          || target.machine.tally().timedParks > parks
          || !run.advance(thread).moved) {
        return true;
      }
    }
    return false;
  }
}
