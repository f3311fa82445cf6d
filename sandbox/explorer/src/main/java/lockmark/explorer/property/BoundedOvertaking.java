package lockmark.explorer.property;

import java.util.List;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.trace.Scene;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A waiting call of the {@code focus} is passed by at most {@code bound} calls of the {@code
 * rivals}.
 *
 * <p>A call waits from the first moment at which no call under way can go on, until it ends. Being
 * held up by a thread that can still move is not enough: that may be at the guard of the lock's own
 * queue, before the call has a place in it.
 *
 * <p>A rival passes it if it begins after that moment, and gets in while the specification keeps
 * the waiter out. So nobody passes a thread that has its permit and is only slow to return. A
 * thread that is already inside passes nobody, since it would wait for ever behind its own waiter.
 *
 * <p>The low half of a thread's note has a bit for each waiter that its call would pass. The high
 * half is 0 until the thread waits, and then one more than the times that it has been passed.
 */
final class BoundedOvertaking extends SearchedProperty {
  private static final long ONE = 1L << Integer.SIZE;

  private final List<String> focus;
  private final List<String> rivals;
  private final int bound;

  BoundedOvertaking(Keys keys) {
    super(keys);
    focus = keys.acquiring("focus");
    rivals = keys.acquiring("rivals");
    bound = keys.count("bound");
    keys.requireScenarios(
        scenario -> scenario.threads().size() <= Integer.SIZE,
        "at most " + Integer.SIZE + " threads are allowed");
    List<String> acquiring = keys.acquiring();
    keys.require(
        check.scenarios().isEmpty()
            || check.scenarios().stream().anyMatch(scenario -> canExceed(scenario, acquiring)),
        "bound",
        "no scenario has enough calls to pass a waiter more than "
            + times(bound)
            + "; add calls, or 'repeat: true'");
  }

  /** Unless the set-up does so, one call must get in first for another to wait. */
  private boolean canExceed(Scenario scenario, List<String> acquiring) {
    for (List<List<Call>> waiter : scenario.threads()) {
      long passing = calls(scenario, rivals) - calls(waiter, rivals);
      long entering = calls(scenario, acquiring) - calls(waiter, acquiring);
      long most = Math.min(passing, scenario.setup().isEmpty() ? entering - 1 : entering);
      if (calls(waiter, focus) > 0 && (scenario.repeats() ? passing > 0 : most > bound)) {
        return true;
      }
    }
    return false;
  }

  private static long calls(Scenario scenario, List<String> operations) {
    return scenario.threads().stream().mapToLong(script -> calls(script, operations)).sum();
  }

  private static long calls(List<List<Call>> script, List<String> operations) {
    return script.stream()
        .filter(options -> options.stream().map(Call::operation).anyMatch(operations::contains))
        .count();
  }

  @Override
  Answer measure(Target target, Effort effort) {
    return target.plan.model() == Model.EXCLUSION
        ? super.measure(target, effort)
        : new Answer.NotMeasured("bounded overtaking needs an assignment with 'model: exclusion'");
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public void callBegins(Stepper stepper, Execution execution, int thread, Call call) {
    long[] notes = execution.notes;
    // A standstill lasts until a call begins, so this sees each of them.
    int[] unmarked =
        IntStream.range(0, notes.length)
            .filter(other -> notes[other] < ONE && stepper.isWatched(execution, other))
            .toArray();
    if (unmarked.length > 0 && Solo.standsStill(stepper.target, execution)) {
      for (int waiter : unmarked) {
        notes[waiter] += ONE;
      }
    }
    if (rivals.contains(call.operation()) && !stepper.isInside(execution, thread)) {
      for (int other = 0; other < notes.length; other++) {
        notes[thread] |= notes[other] >= ONE ? 1L << other : 0;
      }
    }
  }

  @Override
  public @Nullable Violation callEnds(
      Stepper stepper, Execution execution, int thread, Call call, boolean abandoned) {
    long[] notes = execution.notes;
    long ahead = abandoned ? 0 : notes[thread] % ONE;
    notes[thread] = 0;
    Violation violation = null;
    for (int other = 0; other < notes.length; other++) {
      notes[other] &= ~(1L << thread);
      if ((ahead >>> other & 1) != 0 && stepper.isKeptOut(execution, other)) {
        notes[other] += ONE;
        if (violation == null && notes[other] / ONE - 1 > bound) {
          violation = new Violation(Violation.Fault.PROPERTY, thread, other);
        }
      }
    }
    return violation;
  }

  @Override
  public Finding broken(Scene scene) {
    int late = scene.violation().thread();
    int waiter = scene.violation().other();
    scene.addBeforeLastCall(late, waiter, "is still waiting");
    return Scene.finding(
            Kind.UNFAIR,
            "thread "
                + waiter
                + " was passed "
                + times(bound + 1)
                + " while it waited, "
                + (bound == 0 ? "" : "last ")
                + "by thread "
                + late,
            scene.lastSite(late))
        .withExplanation(
            "Only calls that began after it had to wait are counted. " + check.demand());
  }

  private static String times(int count) {
    return count == 1 ? "once" : count + " times";
  }
}
