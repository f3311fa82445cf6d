package lockmark.explorer.property;

import java.util.Collections;
import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.trace.Scene;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/** From every state, a call of the {@code focus} ends if no other thread moves. */
final class ObstructionFree extends SearchedProperty {
  /** Most calls end within so many steps, and are spared the look for a spin. */
  private static final int FIRST_LOOK = 32;

  /** So many steps are shown of a call that never ends and never repeats itself. */
  private static final int SHOWN = 12;

  private final List<String> focus;

  ObstructionFree(Keys keys) {
    super(keys);
    focus = keys.operations("focus");
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public boolean pausesHolders() {
    return true;
  }

  @Override
  public @Nullable Witness inState(Stepper stepper, Execution execution) {
    for (int thread = 0; thread < execution.threads(); thread++) {
      if (stepper.isWatched(execution, thread) && !execution.isFetchingId(thread)) {
        Witness witness = runAlone(stepper, execution.fork(), thread);
        if (witness != null) {
          return witness;
        }
      }
    }
    return null;
  }

  private static @Nullable Witness runAlone(Stepper stepper, Execution execution, int thread) {
    Target target = stepper.target;
    long workEnd = target.work() + target.loopBound(execution.threads());
    for (int steps = 1; target.work() < workEnd && !execution.state.isLarge(); steps++) {
      Step step = stepper.apply(execution, thread);
      if (step.endsCall() || execution.violation != null) {
        return null;
      } else if (!step.moved) {
        return witness(stepper, thread, steps - 1, 0);
      } else if (steps >= FIRST_LOOK && Integer.bitCount(steps) == 1) {
        List<Step> round = Solo.spin(target, execution.state, thread);
        if (round != null) {
          return witness(stepper, thread, steps, round.size());
        }
      }
    }
    return witness(stepper, thread, FIRST_LOOK, SHOWN);
  }

  private static Witness witness(Stepper stepper, int thread, int before, int round) {
    long move = Move.of(thread, 0, 0);
    return new Witness(
        stepper.scenario,
        Collections.nCopies(before, move),
        Collections.nCopies(round, move),
        Violation.of(Violation.Fault.PROPERTY, thread));
  }

  @Override
  public Finding broken(Scene scene) {
    int thread = scene.violation().thread();
    return Scene.finding(
            Kind.NOT_LOCK_FREE,
            "thread " + thread + " never finishes " + scene.call(thread) + ", though it runs alone",
            scene.site(thread))
        .withExplanation("It waits for a thread that is paused. " + check.demand());
  }
}
