package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.search.SearchResult;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Status;

/** What a check has covered so far, and the warnings that came up on the way. */
public final class Effort {
  public final List<Finding> warnings = new ArrayList<>();

  private final List<Scenario> tried = new ArrayList<>();
  private int exhausted;
  private int deep;
  private int derived;
  private long executions;
  private long states;

  void add(Scenario scenario, SearchResult result) {
    tried.add(scenario);
    exhausted += result.exhaustive() ? 1 : 0;
    deep += result.deep() ? 1 : 0;
    executions += Math.max(result.executions(), result.witness() == null ? 0 : 1);
    states += result.states();
  }

  /** For a property that measures one run of the scenario. */
  void addRun(Scenario scenario) {
    add(scenario, SearchResult.ofOneRun(null, 0));
  }

  void addAll(Effort part) {
    tried.addAll(part.tried);
    exhausted += part.exhausted;
    addRetry(part);
  }

  /** Adds another search of scenarios that are counted already. */
  void addRetry(Effort part) {
    deep += part.deep;
    addWork(part);
  }

  /** Adds scenarios that are not the assignment's own. */
  void addDerived(Effort part) {
    derived += part.tried.size();
    addWork(part);
  }

  private void addWork(Effort part) {
    warnings.addAll(part.warnings);
    executions += part.executions;
    states += part.states;
  }

  boolean isAnyDeep() {
    return deep > 0;
  }

  boolean isEmpty() {
    return tried.isEmpty();
  }

  public Details.Coverage coverage(Check check, Answer answer) {
    Status status =
        answer instanceof Answer.Holds
            ? Status.PASSED
            : answer instanceof Answer.Violated ? Status.FAILED : Status.INCONCLUSIVE;
    return new Details.Coverage(
        check.name(),
        check.promise(),
        status,
        tried.size(),
        exhausted,
        executions,
        states,
        tried.stream().mapToInt(scenario -> scenario.threads().size()).max().orElse(0),
        tried.stream()
            .mapToInt(scenario -> scenario.threads().stream().mapToInt(List::size).sum())
            .max()
            .orElse(0),
        answer instanceof Answer.NotMeasured unknown ? unknown.reason() : null,
        deep,
        derived);
  }
}
