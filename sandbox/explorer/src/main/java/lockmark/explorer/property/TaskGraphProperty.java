package lockmark.explorer.property;

import java.util.Optional;
import lockmark.explorer.execution.Target;
import lockmark.explorer.tasks.Meter;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;

/** A property of the task graph: of one run of each scenario, with a processor for every thread. */
abstract class TaskGraphProperty extends Property {
  TaskGraphProperty(Keys keys) {
    super(keys);
  }

  /** What is wrong with the figures of that call or run, if anything. */
  abstract Optional<Finding> judge(Meter meter, String call);

  @Override
  final Answer measure(Target target, Effort effort) {
    check.scenarios().forEach(effort::addRun);
    for (Scenario scenario : check.scenarios()) {
      TaskGraphs.Measured run = TaskGraphs.measure(target, scenario);
      Optional<Finding> finding = run.problem().or(() -> judge(run.meter(), run.call()));
      if (finding.isPresent()) {
        return unscheduled(
            finding
                .get()
                .withExplanation(
                    TaskGraphs.setting(target, scenario.arguments()) + check.demand()));
      }
    }
    return new Answer.Holds();
  }
}
