package lockmark.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockmark.bind.Gap;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a plan for a submission that lacks some operations.
 *
 * <p>Where a specification judges, any calls may be taken out, since it knows what the rest must
 * do. Anywhere else a script was written to mean something as a whole: a take without its put would
 * hang, and the hang would be blamed on the student. Such a script is kept whole or not at all.
 */
final class PartialPlan {
  private final Plan whole;
  private final Gap gap;

  PartialPlan(Plan whole, Gap gap) {
    this.whole = whole;
    this.gap = gap;
  }

  Plan plan() {
    Call filler = whole.fillsWith();
    List<Check> checks = whole.checks().stream().map(this::check).filter(Objects::nonNull).toList();
    return whole
        .withTests(
            filler == null || isLost(filler) ? null : filler,
            whole.examples().stream().map(this::example).filter(Objects::nonNull).toList(),
            sequences(whole.sequences()))
        // No other property is worth anything unless safety is known.
        .withChecks(check(whole.checks().get(0)) == null ? List.of() : checks)
        .withRealRuns(List.of(), null);
  }

  boolean hasAnythingToRun() {
    Plan plan = plan();
    return gap.rest() > 0
        && !(plan.examples().isEmpty() && plan.sequences() == null && plan.checks().isEmpty());
  }

  /**
   * The share of a stage's points that can still be earned. It is none for an object that gives no
   * result, or that nothing can be put into: any code would pass for it.
   */
  double worth() {
    boolean observable =
        whole.operations().stream()
            .filter(operation -> !gap.operations().contains(operation.name()))
            .anyMatch(operation -> operation.returns() != Operation.Value.NOTHING);
    List<Call> fillers =
        whole.checks().get(0).scenarios().stream()
            .flatMap(scenario -> scenario.setup().stream().limit(1))
            .toList();
    boolean fillable = fillers.isEmpty() || !fillers.stream().allMatch(this::isLost);
    return !whole.model().isObject() || (observable && fillable) ? gap.rest() : 0;
  }

  /** What a stage's result is to say about the gap. */
  String note() {
    return "calls that need " + String.join(" or ", gap.methods()) + " were left out";
  }

  /** Whether every call of the check can be made. */
  boolean canRunWhole(Check check) {
    return check.scenarios().stream().allMatch(s -> s.equals(without(s)));
  }

  /** The explorer's result, with a line for each check that was left out. */
  StageResult withLostChecks(StageResult result) {
    if (!(result.details() instanceof Details.Exploration explored)
        || explored.checks().isEmpty()) {
      return result;
    }
    List<Details.Coverage> checks = new ArrayList<>(explored.checks());
    for (Check lost : whole.checks()) {
      if (check(lost) == null) {
        String reason = "it needs " + String.join(" or ", gap.methods());
        checks.add(Details.Coverage.untried(lost.name(), lost.promise(), Status.SKIPPED, reason));
      }
    }
    return new StageResult(
        result.status(),
        result.reason(),
        result.findings(),
        new Details.Exploration(
            checks,
            explored.cacheLines(),
            explored.notes(),
            explored.taskGraph(),
            explored.run(),
            explored.unreached()));
  }

  private @Nullable Example example(Example example) {
    List<Example.Turn> turns = example.turns().stream().filter(t -> !isLost(t.call())).toList();
    // A call of a parallel program runs to its end alone, unless it shares an object with others.
    boolean divisible =
        whole.model().hasSpecification() || (whole.model() == Model.PARALLEL && !gap.oneObject());
    return turns.isEmpty() || (!divisible && turns.size() < example.turns().size())
        ? null
        : new Example(example.name(), example.arguments(), example.threads(), turns);
  }

  private @Nullable Sequences sequences(@Nullable Sequences all) {
    return all == null || kept(all.alphabet()).isEmpty()
        ? null
        : new Sequences(all.arguments(), kept(all.alphabet()), all.count(), all.length());
  }

  private @Nullable Check check(Check check) {
    boolean safety = check.property().equals(Check.SAFETY);
    List<Scenario> scenarios =
        check.scenarios().stream()
            .filter(s -> keepsItsMeaning(s) || (safety && canBeThinned(s)))
            .map(this::without)
            .filter(s -> s.brink() > 0 || s.threads().stream().anyMatch(t -> !t.isEmpty()))
            .toList();
    boolean aboutLost =
        check.keys().values().stream().flatMap(List::stream).anyMatch(gap.operations()::contains);
    return scenarios.isEmpty()
            || aboutLost
            || (!safety && scenarios.size() < check.scenarios().size())
        ? null
        : new Check(
            check.name(),
            check.property(),
            check.promise(),
            check.keys(),
            check.excusesLockstep(),
            scenarios);
  }

  /** It loses at most some of a turn's choices. */
  private boolean keepsItsMeaning(Scenario scenario) {
    return Stream.concat(scenario.setup().stream(), scenario.after().stream())
            .noneMatch(this::isLost)
        && scenario.threads().stream().flatMap(List::stream).noneMatch(t -> kept(t).isEmpty());
  }

  private boolean canBeThinned(Scenario scenario) {
    return whole.model().hasSpecification()
        && scenario.group() == null
        && (scenario.brink() == 0 || scenario.setup().stream().noneMatch(this::isLost));
  }

  private Scenario without(Scenario scenario) {
    return new Scenario(
        scenario.arguments(),
        scenario.population(),
        kept(scenario.setup()),
        scenario.threads().stream()
            .map(turns -> turns.stream().map(this::kept).filter(t -> !t.isEmpty()).toList())
            .toList(),
        kept(scenario.after()),
        scenario.repeats(),
        scenario.budget(),
        scenario.sampled(),
        scenario.group(),
        scenario.brink(),
        scenario.seed());
  }

  private List<Call> kept(List<Call> calls) {
    return calls.stream().filter(call -> !isLost(call)).toList();
  }

  private boolean isLost(Call call) {
    return gap.operations().contains(call.operation());
  }
}
