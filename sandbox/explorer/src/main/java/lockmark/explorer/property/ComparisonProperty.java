package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lockmark.explorer.execution.Target;
import lockmark.explorer.tasks.Comparisons;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** A property of the {@link Comparisons} that a submission makes in one run of each scenario. */
abstract class ComparisonProperty extends Property {
  /** A run that came to its end. */
  record Observed(Scenario scenario, TaskGraphs.Measured measured, Comparisons comparisons) {
    /** A finding for a sort whose method the comparisons do not show. */
    Optional<Finding> unexplained() {
      return comparisons.settleTheOrder()
          ? Optional.empty()
          : Optional.of(
              Finding.of(
                      Kind.WRONG_ALGORITHM,
                      Stage.EXPLORE,
                      measured.call()
                          + " puts values in order that it has not compared with each other")
                  .withHint(
                      "compare the values themselves, with <, >, Math.min, Math.max or Integer.compare"));
    }
  }

  ComparisonProperty(Keys keys) {
    super(keys);
    keys.requireScenarios(
        scenario -> scenario.threads().size() == 1 && scenario.threads().get(0).size() == 1,
        "expected one thread that makes one call");
  }

  /** What is wrong with the run, if anything, given those of the scenarios before it. */
  abstract Optional<Finding> judge(Target target, Observed run, List<Observed> earlier);

  @Override
  final Answer measure(Target target, Effort effort) {
    check.scenarios().forEach(effort::addRun);
    List<Observed> earlier = new ArrayList<>();
    for (Scenario scenario : check.scenarios()) {
      var comparisons = new Comparisons(0);
      var run =
          new Observed(scenario, TaskGraphs.measure(target, scenario, comparisons), comparisons);
      if (run.measured().problem().isEmpty() && !comparisons.areTraceable()) {
        return new Answer.NotMeasured(
            "the driver must hand the submission an int[] of different values, as the first argument");
      }
      Optional<Finding> finding = run.measured().problem().or(() -> judge(target, run, earlier));
      if (finding.isPresent()) {
        return unscheduled(
            finding
                .get()
                .withExplanation(
                    TaskGraphs.setting(target, scenario.arguments()) + check.demand()));
      }
      earlier.add(run);
    }
    return new Answer.Holds();
  }
}
