package lockmark.explorer.property;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.trace.Scene;
import lockmark.explorer.trace.Words;
import lockmark.machine.code.Origin;
import lockmark.machine.state.State;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/** No two calls of the {@code focus} spin on one location that is ever written. */
final class LocalSpinning extends SearchedProperty {
  private final List<String> focus;

  LocalSpinning(Keys keys) {
    super(keys);
    focus = keys.operations("focus");
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public @Nullable Witness inState(Stepper stepper, Execution execution) {
    List<Integer> entering =
        IntStream.range(0, execution.threads())
            .filter(thread -> stepper.isWatched(execution, thread))
            .boxed()
            .toList();
    Map<Location, Integer> watchers = new HashMap<>();
    Map<Integer, List<Long>> rounds = new HashMap<>();
    for (int thread : entering.size() < 2 ? List.<Integer>of() : entering) {
      List<Step> spin =
          Objects.requireNonNullElse(Solo.spin(stepper.target, execution.state, thread), List.of());
      rounds.put(thread, Collections.nCopies(spin.size(), (long) thread));
      for (Step step : spin) {
        Integer other =
            canChange(execution.state, step)
                ? watchers.putIfAbsent(Location.of(step), thread)
                : null;
        if (other != null && other != thread) {
          List<Long> cycle =
              Stream.of(other, thread)
                  .flatMap(one -> requireNonNull(rounds.get(one)).stream())
                  .toList();
          return new Witness(
              stepper.scenario,
              List.of(),
              cycle,
              new Violation(Violation.Fault.PROPERTY, thread, other));
        }
      }
    }
    return null;
  }

  /** Everyone may read what is never written, and count their spins where they like. */
  private static boolean canChange(State state, Step step) {
    if (step.ref == 0 || step.slot < 0 || state.find(step.ref) == null) {
      return false;
    }
    Origin origin = state.get(step.ref).origin;
    return (origin.written & ~origin.counters & origin.bit(step.slot)) != 0;
  }

  @Override
  public Finding broken(Scene scene) {
    Violation violation = scene.violation();
    return Scene.finding(
            Kind.WRONG_ALGORITHM,
            Words.threads(List.of(violation.thread(), violation.other()))
                + " both spin on "
                + scene.sharedInCycle().orElse("one location"),
            scene.site(violation.other()))
        .withExplanation(
            "A write there takes the cache line away from every waiter, though only one can go on. "
                + check.demand());
  }
}
