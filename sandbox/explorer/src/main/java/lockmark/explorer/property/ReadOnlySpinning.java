package lockmark.explorer.property;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.trace.Scene;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/** A call of the {@code focus} makes at most one failed attempt while one holder has the lock. */
final class ReadOnlySpinning extends SearchedProperty {
  /** How far a release, and a waiter, are followed. That is several rounds of any waiting loop. */
  private static final int STEPS = 120;

  private final List<String> focus;

  ReadOnlySpinning(Keys keys) {
    super(keys);
    focus = keys.operations("focus");
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public @Nullable Witness inState(Stepper stepper, Execution execution) {
    for (int holder = 0; holder < execution.threads(); holder++) {
      List<Call> next =
          execution.call(holder) == null ? stepper.scripts.options(execution, holder) : List.of();
      for (int waiter = 0; waiter < execution.threads(); waiter++) {
        if (next.size() == 1
            && stepper.target.plan.releases(next.get(0))
            && stepper.isWatched(execution, waiter)) {
          int steps =
              stepsToSecondWrite(
                  stepper, execution.fork(), waiter, lockWords(stepper, execution.fork(), holder));
          if (steps > 0) {
            return new Witness(
                stepper.scenario,
                Collections.nCopies(steps, (long) waiter),
                List.of(),
                new Violation(Violation.Fault.PROPERTY, waiter, holder));
          }
        }
      }
    }
    return null;
  }

  /** The locations that the holder writes to let go. */
  private static Set<Location> lockWords(Stepper stepper, Execution execution, int holder) {
    Set<Location> words = new HashSet<>();
    int steps = 0;
    do {
      Step step = stepper.apply(execution, holder);
      if (step.wrote) {
        words.add(Location.of(step));
      }
      execution
          .state
          .thread(holder)
          .buffer
          .forEach(store -> words.add(new Location(store.ref(), store.slot())));
    } while (execution.call(holder) != null && execution.violation == null && ++steps < STEPS);
    return words;
  }

  private static int stepsToSecondWrite(
      Stepper stepper, Execution execution, int waiter, Set<Location> words) {
    Set<Location> written = new HashSet<>();
    for (int steps = 1;
        steps <= STEPS && execution.call(waiter) != null && execution.violation == null;
        steps++) {
      Step step = stepper.apply(execution, waiter);
      if (step.readModifyWrite
          && words.contains(Location.of(step))
          && !written.add(Location.of(step))) {
        return steps;
      }
    }
    return 0;
  }

  @Override
  public Finding broken(Scene scene) {
    Violation violation = scene.violation();
    return Scene.finding(
            Kind.WRONG_ALGORITHM,
            "thread "
                + violation.thread()
                + " tried to take the lock twice while thread "
                + violation.other()
                + " held it",
            scene.lastSite(violation.thread()))
        .withExplanation(
            "Even a failed attempt takes the cache line away from all other threads. "
                + check.demand());
  }
}
