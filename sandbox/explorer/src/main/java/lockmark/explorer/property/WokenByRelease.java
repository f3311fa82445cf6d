package lockmark.explorer.property;

import lockmark.explorer.execution.Target;
import lockmark.explorer.search.Steering;
import lockmark.machine.step.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Once thread 1 has waited for long enough, thread 0's release lets it in without any timer running
 * out. Until then it may take naps that nobody ends.
 */
final class WokenByRelease extends StagedProperty {
  WokenByRelease(Keys keys) {
    super(keys);
    keys.requireScenarios(scenario -> scenario.threads().size() == 2, "expected two threads");
  }

  @Override
  public Settings settings(Settings usual) {
    return usual.with(Settings.Timing.HELD);
  }

  @Override
  @Nullable String shortfall(Turns turns) {
    if (!turns.finishes(0)) {
      return HELD_UP;
    }
    Steering run = turns.run;
    Target target = run.stepper.target;
    long workEnd = target.work() + target.loopBound(4);
    int naps = 0;
    while (!turns.finishes(1) && run.isSound() && !run.isFinished(1)) {
      boolean goesOn = target.work() < workEnd && !run.execution.state.isLarge();
      if (run.peek(1).moved) {
        if (goesOn) {
          continue;
        }
        return null; // it never rests, and so needs no waking
      }
      goesOn &= run.stepper.termination.nextSleeper(run.execution) == 1;
      naps++;
      if ((!goesOn || Integer.bitCount(naps) == 1) && isWoken(turns.fork())) {
        return null;
      } else if (!goesOn) {
        return "thread 0 unlocked and did not wake thread 1, which rests on until its time is over";
      }
      run.expire(1);
    }
    return null;
  }

  private static boolean isWoken(Turns turns) {
    return turns.finishes(0) && turns.finishes(1);
  }
}
