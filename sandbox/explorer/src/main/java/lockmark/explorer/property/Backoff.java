package lockmark.explorer.property;

import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.machine.step.Settings;
import lockmark.protocol.plan.Scenario;

/**
 * Thread 0 pauses for longer and longer as it keeps losing to thread 1. Random numbers are at their
 * maximum meanwhile.
 */
final class Backoff extends Property {
  Backoff(Keys keys) {
    super(keys);
    keys.requireScenarios(scenario -> scenario.threads().size() >= 2, "expected two threads");
  }

  @Override
  public Settings settings(Settings usual) {
    return usual.withMaximalRandom();
  }

  @Override
  Answer measure(Target target, Effort effort) {
    Scenario scenario = check.scenarios().get(0);
    var run = new Steering(new Stepper(target, this, scenario));
    String shortfall = new Losses(run, 0, 1, 0).lackOfGrowth();
    effort.addRun(scenario);
    Witness witness = run.witness();
    if (witness != null) {
      return violated(target, witness);
    }
    return shortfall == null ? new Answer.Holds() : lacking(shortfall);
  }
}
