package lockmark.explorer.property;

import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.protocol.plan.Scenario;

/** Somewhere, a pause of thread 0 holds up thread 1, as it does if they take one lock. */
final class Blocking extends PauseProperty {
  Blocking(Keys keys) {
    super(keys);
  }

  @Override
  Answer measure(Target target, Effort effort) {
    for (Scenario scenario : check.scenarios()) {
      effort.addRun(scenario);
      var paused = new PausedCall(target, this, scenario);
      boolean heldUp = false;
      while (!heldUp && paused.advance()) {
        heldUp = paused.afterOther() == null;
      }
      Witness fault = paused.fault();
      if (fault != null) {
        return violated(target, fault);
      } else if (!heldUp) {
        return lacking(
            "wherever "
                + firstCall(scenario, 0)
                + " is paused, another thread's "
                + firstCall(scenario, 1)
                + " still finishes, so no lock keeps them apart");
      }
    }
    return new Answer.Holds();
  }
}
