package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lockmark.explorer.execution.Target;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/**
 * A {@code measure} of the task graph grows at most by the factor {@code bound} from a small
 * scenario to a large one. Unlike a fixed number, that does not depend on the style of the code.
 */
final class Scales extends Property {
  private static final int LARGEST_TEAM = 48;

  private final AtMost.Measure measure;
  private final double bound;

  /** How much more may be added. With a bound of 1, no constant cost can hide the growth. */
  private final int slack;

  private final List<Scenario> scenarios;

  Scales(Keys keys) {
    super(keys);
    keys.require(
        check.scenarios().size() == 2,
        "scenarios",
        "expected two scenarios: a small one and a large one");
    scenarios =
        List.of(
            team(keys, "smallTeam", check.scenarios().get(0)),
            team(keys, "largeTeam", check.scenarios().get(1)));
    measure = keys.choice("measure", AtMost.Measure.class);
    bound = keys.number("bound");
    slack = keys.count("slack", 0);
  }

  /** If the key is given, so many threads each run the scenario's one script. */
  private static Scenario team(Keys keys, String key, Scenario scenario) {
    int size = keys.count(key, 1);
    keys.require(
        size >= 1 && size <= LARGEST_TEAM, key, "expected 1 to " + LARGEST_TEAM + " threads");
    if (size == 1) {
      return scenario;
    }
    keys.require(scenario.threads().size() == 1, key, "a team needs a scenario with one script");
    return new Scenario(
        scenario.arguments(),
        size,
        scenario.setup(),
        Collections.nCopies(size, scenario.threads().get(0)),
        scenario.after(),
        scenario.repeats(),
        scenario.budget(),
        scenario.sampled(),
        scenario.group(),
        scenario.brink(),
        scenario.seed());
  }

  @Override
  public Optional<Scenario> drawn() {
    Scenario large = scenarios.get(1);
    return measure == AtMost.Measure.SPAN && large.threads().size() == 1
        ? Optional.of(large)
        : Optional.empty();
  }

  @Override
  Answer measure(Target target, Effort effort) {
    scenarios.forEach(effort::addRun);
    List<TaskGraphs.Measured> runs = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      TaskGraphs.Measured run = TaskGraphs.measure(target, scenario);
      if (run.problem().isPresent()) {
        return unscheduled(
            run.problem()
                .get()
                .withExplanation(
                    TaskGraphs.setting(target, scenario.arguments()) + check.demand()));
      }
      runs.add(run);
    }
    long small = Math.max(1, measure.of(runs.get(0).meter()));
    long large = measure.of(runs.get(1).meter());
    if (large <= bound * small + slack) {
      return new Answer.Holds();
    }
    String smallRun = describe(target, scenarios.get(0), runs.get(0));
    String largeRun = describe(target, scenarios.get(1), runs.get(1));
    String message =
        slack > 0
            ? String.format(
                Locale.ROOT,
                "%s has %,d %s, and %s has %,d; that may grow to %,d at most",
                largeRun,
                large,
                measure.words,
                smallRun,
                small,
                (long) (bound * small + slack))
            : String.format(
                Locale.ROOT,
                "%s has %.1f times as many %s as %s; at most %.1f times as many are allowed",
                largeRun,
                Math.ceil(10.0 * large / small) / 10,
                measure.words,
                smallRun,
                bound);
    Kind kind = measure == AtMost.Measure.SPAN ? Kind.TOO_COARSE : Kind.WRONG_ALGORITHM;
    return unscheduled(Finding.of(kind, Stage.EXPLORE, message).withExplanation(check.demand()));
  }

  private static String describe(Target target, Scenario scenario, TaskGraphs.Measured run) {
    if (scenario.threads().size() > 1) {
      return run.call() + " by " + scenario.threads().size() + " threads";
    }
    return scenario.arguments().isEmpty()
        ? run.call()
        : run.call() + " with " + target.plan.spell(scenario.arguments());
  }
}
