package lockmark.explorer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lockmark.explorer.execution.Target;
import lockmark.explorer.property.Answer;
import lockmark.explorer.property.Effort;
import lockmark.explorer.property.Properties;
import lockmark.explorer.property.Property;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.explorer.traffic.CacheLines;
import lockmark.machine.code.CodeCoverage;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Machine;
import lockmark.machine.step.Misconduct;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** Runs a plan's checks on one submission. */
public final class Explorer {
  private static final String WEAK_ACCESSES =
      "The code uses release, acquire or opaque accesses. Such stores were delayed past later loads, and each execution had at most one stale read or overtaking store.";

  private record Checked(Answer answer, Effort effort) {}

  private final Target target;
  private boolean countsTraffic;

  public Explorer(Target target) {
    this.target = target;
  }

  /**
   * Checks safety and then, if that holds, each other property, and the traffic beside a
   * reference's.
   */
  public StageResult run(@Nullable Program reference) {
    List<Finding> findings = new ArrayList<>();
    List<Details.Coverage> coverage = new ArrayList<>();
    Optional<Scenario> drawn = Optional.empty();
    boolean safe = true;
    try {
      for (Check check : target.plan.checks()) {
        if (!safe) {
          coverage.add(
              Details.Coverage.untried(check.name(), check.promise(), Status.SKIPPED, null));
          continue;
        }
        Property property = Properties.of(check, target.plan);
        Checked checked = check(property);
        findings.addAll(checked.effort().warnings);
        if (checked.answer() instanceof Answer.Violated violated) {
          findings.add(violated.finding());
          safe = !violated.unsafe();
        }
        Details.Coverage covered = checked.effort().coverage(check, checked.answer());
        coverage.add(
            target.plan.model().isWholeProgram()
                ? WholeProgram.conclude(target, covered)
                : covered);
        drawn = drawn.or(property::drawn);
      }
    } catch (Misconduct e) {
      return StageResult.of(e.finding(Stage.EXPLORE));
    }
    Details.TaskGraph graph =
        !safe
            ? null
            : drawn
                .flatMap(scenario -> extra(() -> TaskGraphs.draw(target, scenario, reference)))
                .orElse(null);
    countsTraffic = safe && target.plan.model() != Model.PARALLEL;
    List<Details.Traffic> traffic = reference == null ? List.of() : traffic(reference);
    List<String> notes = target.machine.tally().weakAccesses ? List.of(WEAK_ACCESSES) : List.of();
    return conclude(
        findings,
        new Details.Exploration(
            coverage,
            traffic,
            notes,
            graph,
            null,
            findings.stream().anyMatch(Finding::fails) ? null : unreached()));
  }

  /** Whether the last {@link #run} has found the code fit to have its traffic counted. */
  public boolean countsTraffic() {
    return countsTraffic;
  }

  /** The result of the last {@link #run}, as if that had been given the reference. */
  public StageResult withTraffic(StageResult result, Program reference) {
    return result.details() instanceof Details.Exploration details
        ? new StageResult(
            result.status(),
            result.reason(),
            result.findings(),
            details.withCacheLines(traffic(reference)))
        : result;
  }

  private List<Details.Traffic> traffic(Program reference) {
    return countsTraffic
        ? extra(() -> CacheLines.compare(target.machine, reference, target.plan)).orElse(List.of())
        : List.of();
  }

  private List<Details.Line> unreached() {
    return target.machine.classes().gradedMethods().stream()
        .flatMap(
            method ->
                CodeCoverage.unreachedLines(method.body()).stream()
                    .map(line -> new Details.Line(requireNonNull(method.owner.sourceFile()), line)))
        .distinct()
        .sorted(Comparator.comparing(Details.Line::file).thenComparing(Details.Line::line))
        .toList();
  }

  /** A check that was not measured leaves no grade, unless another has failed. */
  private static StageResult conclude(List<Finding> findings, Details.Exploration details) {
    return details.checks().stream()
        .filter(
            check ->
                check.status() == Status.INCONCLUSIVE
                    && findings.stream().noneMatch(Finding::fails))
        .findFirst()
        .map(check -> new StageResult(Status.INCONCLUSIVE, check.reason(), findings, details))
        .orElse(StageResult.of(findings, details));
  }

  private Checked check(Property property) {
    target.toleratedLeftovers = false;
    try {
      return target.restarting(
          same -> {
            var effort = new Effort();
            return new Checked(property.answer(same, effort), effort);
          });
    } catch (Unmodelled e) {
      return new Checked(new Answer.NotMeasured(reason(e)), new Effort());
    }
  }

  /** Figures that carry no points, so that no submission needs them in order to pass. */
  private static <T> Optional<T> extra(Supplier<T> figures) {
    try {
      return Optional.of(Machine.restarting(figures::get));
    } catch (Unmodelled | Misconduct e) {
      return Optional.empty();
    }
  }

  /** Runs a contract test on the machine, as code that starts threads of its own needs. */
  public StageResult test(Example example) {
    return StageResult.of(TaskGraphs.example(target, example).stream().toList(), null);
  }

  /** Tries recorded schedules again. The notes say how each was tried. */
  public StageResult replay(List<Schedule> schedules) {
    List<Finding> findings = new ArrayList<>();
    try {
      List<String> notes =
          schedules.stream()
              .map(schedule -> target.restarting(same -> Replay.run(same, schedule, findings)))
              .toList();
      return StageResult.of(findings, Details.Exploration.of(List.of(), notes));
    } catch (Misconduct e) {
      return StageResult.of(e.finding(Stage.EXPLORE));
    } catch (Unmodelled e) {
      return unmodelled(e);
    }
  }

  public static StageResult unmodelled(Unmodelled e) {
    return StageResult.inconclusive(reason(e));
  }

  private static String reason(Unmodelled e) {
    return "the explorer cannot run " + e.describe();
  }
}
