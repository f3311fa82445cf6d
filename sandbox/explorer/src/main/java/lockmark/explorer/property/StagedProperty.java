package lockmark.explorer.property;

import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A property of a lock that is seen by lining waiters up in {@link Turns}. Each thread's script
 * acquires and releases in turn.
 */
abstract class StagedProperty extends Property {
  static final String HELD_UP =
      "a thread could not take or release the lock while the others stood still";

  private static final int PATIENCE = 250;

  /** A thread may only have been slow to take its place, so a failure is confirmed with this. */
  private static final int LONG_PATIENCE = 3_000;

  StagedProperty(Keys keys) {
    super(keys);
  }

  /** Plays the scene. Says what the submission did wrong in it, or gives null. */
  abstract @Nullable String shortfall(Turns turns);

  @Override
  final Answer measure(Target target, Effort effort) {
    for (Scenario scenario : check.scenarios()) {
      effort.addRun(scenario);
      var stepper = new Stepper(target, this, scenario);
      Answer answer = play(stepper, PATIENCE);
      if (answer instanceof Answer.Violated first && !first.unsafe()) {
        answer = play(stepper, LONG_PATIENCE);
      }
      if (!(answer instanceof Answer.Holds)) {
        return answer;
      }
    }
    return new Answer.Holds();
  }

  private Answer play(Stepper stepper, int patience) {
    var run = new Steering(stepper);
    String shortfall = shortfall(new Turns(run, patience));
    Witness witness = run.witness();
    if (witness != null) {
      return violated(stepper.target, witness);
    }
    return shortfall == null ? new Answer.Holds() : lacking(shortfall);
  }
}
