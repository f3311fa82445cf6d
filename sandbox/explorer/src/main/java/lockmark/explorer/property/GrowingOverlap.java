package lockmark.explorer.property;

import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.protocol.plan.Scenario;

/**
 * Of the work that thread 0 does in a large scenario beyond that in a small one, at least half is
 * done where a pause would not hold up thread 1. So locks that all calls share, such as a root's,
 * may be held for any fixed time, but not for the whole way through the structure.
 */
final class GrowingOverlap extends PauseProperty {
  GrowingOverlap(Keys keys) {
    super(keys);
    keys.require(
        check.scenarios().size() == 2,
        "scenarios",
        "expected two scenarios: a small one, and a large one");
  }

  @Override
  Answer measure(Target target, Effort effort) {
    long[] free = new long[2];
    long[] held = new long[2];
    for (int i = 0; i < free.length; i++) {
      Scenario scenario = check.scenarios().get(i);
      effort.addRun(scenario);
      var paused = new PausedCall(target, this, scenario);
      long before = target.machine.tally().work;
      while (paused.advance()) {
        // A step takes a lock at its start and stops before a release, so its end tells of it all.
        long work = target.machine.tally().work - before;
        (paused.afterOther() == null ? held : free)[i] += work;
        before = target.machine.tally().work;
      }
      Witness fault = paused.fault();
      if (fault != null) {
        return violated(target, fault);
      }
    }
    if (held[1] == 0 || free[1] - free[0] > Math.max(0, held[1] - held[0])) {
      return new Answer.Holds();
    }
    Scenario large = check.scenarios().get(1);
    return tooCoarse(
        "for most of its way through a large structure, a paused "
            + firstCall(large, 0)
            + " holds up another thread's "
            + firstCall(large, 1)
            + " in a different part of it");
  }
}
