package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.window.Simplifier;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/** Drops the calls and threads that a fault does not need, then looks for its shortest schedule. */
public final class Shrinker {
  private static final int BUDGET_PER_TRY = 6_000;
  private static final int BUDGET_FOR_TRIES = 60_000;
  private static final int BUDGET_FOR_SHORTEST = 40_000;

  private final Target target;
  private final Rules rules;
  private Witness best;

  private Shrinker(Target target, Rules rules, Witness witness) {
    this.target = target;
    this.rules = rules;
    this.best = witness;
  }

  /** A witness of the same fault, in whose scenario no thread has a choice of calls. */
  public static Witness shrink(Target target, Rules rules, Witness witness) {
    var shrinker = new Shrinker(target, rules, concrete(target, rules, witness));
    if (!target.explains) {
      return shrinker.best;
    }
    long workEnd = target.work() + BUDGET_FOR_TRIES;
    List<Scenario> smaller = shrinker.smaller();
    for (int i = 0; i < smaller.size() && target.work() < workEnd; i++) {
      if (shrinker.adopt(
          smaller.get(i).withBudget(BUDGET_PER_TRY), GraphSearch.Order.FEWEST_PREEMPTIONS)) {
        smaller = shrinker.smaller();
        i--;
      }
    }
    shrinker.adopt(
        shrinker.best.scenario().withBudget(BUDGET_FOR_SHORTEST), GraphSearch.Order.SHORTEST);
    Witness best = Simplifier.simplify(target, rules, shrinker.best);
    return new Witness(
        best.scenario().withBudget(witness.scenario().budget()),
        best.moves(),
        best.cycle(),
        best.violation());
  }

  private boolean adopt(Scenario scenario, GraphSearch.Order order) {
    Witness found = GraphSearch.run(new Stepper(target, rules, scenario), order).witness();
    boolean same = found != null && found.violation().fault() == best.violation().fault();
    if (found != null && same) {
      best = found;
    }
    return same;
  }

  /** The same in a scenario where each thread has just the calls that it chose. */
  static Witness concrete(Target target, Rules rules, Witness witness) {
    Scenario scenario = witness.scenario();
    var stepper = new Stepper(target, rules, scenario);
    stepper.ignoreData();
    Execution execution = stepper.start();
    List<List<List<Call>>> chosen = new ArrayList<>();
    scenario.threads().forEach(script -> chosen.add(new ArrayList<>()));
    for (long move : witness.moves()) {
      int thread = Move.thread(move);
      if (Move.actor(move) == thread && execution.call(thread) == null) {
        chosen
            .get(thread)
            .add(List.of(stepper.scripts.options(execution, thread).get(Move.option(move))));
      }
      stepper.apply(execution, move);
    }
    // Only an object's scripts can be cut anywhere, and only those that end offer choices.
    boolean cut = target.plan.model().isObject() && !scenario.repeats();
    return new Witness(
        cut ? scenario.withCalls(scenario.setup(), chosen, scenario.after()) : scenario,
        cut ? witness.moves().stream().map(Move::withoutOption).toList() : witness.moves(),
        witness.cycle(),
        witness.violation());
  }

  /** The scenario without one thread, or without one call; later calls first. */
  private List<Scenario> smaller() {
    Scenario scenario = best.scenario();
    List<Scenario> smaller = new ArrayList<>();
    if (target.plan.model().isJudgedByDriver() || scenario.hasPhases()) {
      return smaller; // such calls rely on each other in ways that only the assignment knows
    }
    for (int thread = scenario.threads().size() - 1; thread >= 0; thread--) {
      List<List<Call>> script = scenario.threads().get(thread);
      List<List<List<Call>>> shorter =
          new ArrayList<>(script.size() > 2 ? List.of(List.of()) : List.of());
      shorter.addAll(withoutOne(script, options -> options.get(0)));
      for (List<List<Call>> replacement : shorter) {
        List<List<List<Call>>> threads = new ArrayList<>(scenario.threads());
        threads.set(thread, replacement);
        smaller.add(scenario.withCalls(scenario.setup(), threads, scenario.after()));
      }
    }
    withoutOne(scenario.after(), call -> call)
        .forEach(
            after -> smaller.add(scenario.withCalls(scenario.setup(), scenario.threads(), after)));
    if (scenario.threads().stream().anyMatch(this::startsInside)) {
      return smaller;
    } else if (!scenario.setup().isEmpty()) {
      smaller.add(scenario.withCalls(List.of(), scenario.threads(), scenario.after()));
    }
    if (scenario.setup().size() <= 12 && target.plan.fillsWith() == null) {
      withoutOne(scenario.setup(), call -> call)
          .forEach(
              setup ->
                  smaller.add(scenario.withCalls(setup, scenario.threads(), scenario.after())));
    }
    return smaller;
  }

  /** Whether the thread releases what the set-up acquired, and so cannot do without it. */
  private boolean startsInside(List<List<Call>> script) {
    return !script.isEmpty() && target.plan.releases(script.get(0).get(0));
  }

  /** An acquiring call goes together with the call that releases it. */
  private <T> List<List<T>> withoutOne(List<T> script, Function<T, Call> callOf) {
    List<List<T>> scripts = new ArrayList<>();
    for (int i = script.size() - 1; i >= 0; i--) {
      Call call = callOf.apply(script.get(i));
      if (!target.plan.releases(call)) {
        List<T> rest = new ArrayList<>(script);
        rest.remove(i);
        String release = target.plan.operationOf(call).releasedBy();
        IntStream.range(i, rest.size())
            .filter(j -> callOf.apply(rest.get(j)).operation().equals(release))
            .findFirst()
            .ifPresent(rest::remove);
        scripts.add(rest);
      }
    }
    return scripts;
  }
}
