package lockmark.explorer.property;

import java.util.List;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Target;
import lockmark.machine.state.State;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;

/**
 * First come, first served, for a call that spins or has waited on a condition. Being blocked at a
 * lock does not count.
 */
final class Priority extends FirstComeFirstServed {
  Priority(Keys keys) {
    super(keys);
  }

  @Override
  public Settings settings(Settings usual) {
    return usual.notingWaits();
  }

  @Override
  boolean hasPlace(Target target, State state, int thread) {
    if (state.thread(thread).hasWaited) {
      return true;
    }
    List<Step> round = Solo.spin(target, state, thread);
    return round != null && !round.isEmpty();
  }
}
