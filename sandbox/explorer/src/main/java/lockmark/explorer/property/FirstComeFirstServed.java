package lockmark.explorer.property;

import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.trace.Scene;
import lockmark.machine.state.State;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A call of the {@code focus} that is spinning or blocked ends before one of the {@code rivals}
 * that begins later. A thread's note has a bit for each other that was waiting when its call began,
 * and still is.
 */
class FirstComeFirstServed extends SearchedProperty {
  private final List<String> focus;
  private final List<String> rivals;

  FirstComeFirstServed(Keys keys) {
    super(keys);
    focus = keys.operations("focus");
    rivals = keys.operations("rivals");
  }

  /** Whether the thread, which is in a watched call, has taken its place in the order. */
  boolean hasPlace(Target target, State state, int thread) {
    return Solo.spin(target, state, thread) != null;
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public void callBegins(Stepper stepper, Execution execution, int thread, Call call) {
    // One that is already inside would wait for ever behind its own waiter.
    if (!rivals.contains(call.operation()) || stepper.isInside(execution, thread)) {
      return;
    }
    for (int other = 0; other < execution.notes.length; other++) {
      if (stepper.isWatched(execution, other)
          && !execution.isFetchingId(other)
          && hasPlace(stepper.target, execution.state, other)) {
        execution.notes[thread] |= 1L << other;
      }
    }
  }

  @Override
  public @Nullable Violation callEnds(
      Stepper stepper, Execution execution, int thread, Call call, boolean abandoned) {
    long ahead = abandoned ? 0 : execution.notes[thread];
    execution.notes[thread] = 0;
    for (int other = 0; other < execution.notes.length; other++) {
      execution.notes[other] &= ~(1L << thread);
    }
    return ahead == 0
        ? null
        : new Violation(Violation.Fault.PROPERTY, thread, Long.numberOfTrailingZeros(ahead));
  }

  @Override
  public Finding broken(Scene scene) {
    int late = scene.violation().thread();
    int waiter = scene.violation().other();
    scene.addBeforeLastCall(late, waiter, "is now waiting");
    return Scene.finding(
            Kind.UNFAIR,
            "thread "
                + late
                + " got in ahead of thread "
                + waiter
                + ", which was already waiting when it arrived",
            scene.lastSite(late))
        .withExplanation(check.demand());
  }
}
