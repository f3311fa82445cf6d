package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lockmark.assignment.Extra;
import lockmark.assignment.Rubric;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Severity;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/** Collects the stages' results, and works out the verdict and the points. */
final class Scorecard {

  private final Rubric rubric;
  private final Map<Stage, Report.StageReport> stages = new EnumMap<>(Stage.class);
  private final List<Finding> findings = new ArrayList<>();
  private final List<Report.ExtraReport> extras = new ArrayList<>();
  private @Nullable Stage failed;
  private @Nullable Stage broken;

  /** For a partial submission: what it lacks, and the share of the points that it can earn. */
  private @Nullable String lack;

  private double worth = 1;

  Scorecard(Rubric rubric) {
    this.rubric = rubric;
  }

  void record(Stage stage, StageResult result, long millis) {
    List<Finding> weighed = result.findings().stream().map(rubric::weigh).toList();
    weighed.stream().filter(finding -> !isKnown(finding)).toList().forEach(findings::add);
    Status status = weighed.isEmpty() ? result.status() : statusWith(weighed, result.status());
    if (status == Status.FAILED && failed == null) {
      failed = stage;
    }
    double most = rubric.pointsFor(stage);
    // A stage that runs after a failure, on request, must not change the grade.
    double points =
        failed != null && failed != stage
            ? 0
            : Report.round(most * worth(stage, status) * share(status, weighed, result.details()));
    boolean lacking = lack != null && stage == Stage.FUNCTIONAL && status != Status.INCONCLUSIVE;
    stages.put(
        stage,
        new Report.StageReport(
            stage,
            lacking ? Status.FAILED : status,
            millis,
            lacking ? lack : result.reason(),
            points,
            most,
            result.details()));
    broken = broken == null && requireNonNull(stages.get(stage)).leavesNoGrade() ? stage : broken;
  }

  /**
   * Notes that some operations are missing. That fails the submission whatever the rubric says, yet
   * the functional tests and the explorer still run, for a share of their points.
   */
  void leaveOut(List<Finding> why, double worth, String lack) {
    why.forEach(finding -> findings.add(rubric.weigh(finding).withSeverity(Severity.ERROR)));
    this.worth = worth;
    this.lack = lack;
  }

  /** The stages on real threads are for whole submissions. */
  void closeIfPartial() {
    if (lack != null && isOpen()) {
      failed = Stage.FUNCTIONAL;
    }
  }

  /** A second run of the tests may meet the same fault again. */
  private boolean isKnown(Finding finding) {
    return lack != null && findings.stream().anyMatch(f -> f.message().equals(finding.message()));
  }

  private double worth(Stage stage, Status status) {
    if (lack == null || stage.compareTo(Stage.FUNCTIONAL) < 0) {
      return 1;
    }
    return stage.compareTo(Stage.EXPLORE) > 0 || status == Status.SKIPPED ? 0 : worth;
  }

  /** An extra earns its points only if it passes whole. */
  Status recordExtra(Extra extra, StageResult result) {
    List<Finding> weighed = result.findings().stream().map(rubric::weigh).toList();
    Status status = weighed.isEmpty() ? result.status() : statusWith(weighed, result.status());
    extras.add(
        new Report.ExtraReport(
            extra.name(),
            extra.hidden(),
            status,
            result.reason(),
            status == Status.PASSED ? extra.points() : 0,
            extra.points(),
            weighed));
    return status;
  }

  private static Status statusWith(List<Finding> findings, Status reported) {
    if (findings.stream().anyMatch(Finding::fails)) {
      return Status.FAILED;
    }
    return reported == Status.FAILED ? Status.PASSED : reported;
  }

  private static double share(Status status, List<Finding> findings, @Nullable Details details) {
    if (status != Status.FAILED) {
      return findings.stream().anyMatch(f -> f.kind() == Kind.SLOW) ? 0 : 1;
    } else if (details instanceof Details.Functional functional) {
      return (double) functional.tests().stream().filter(t -> t.status() == Status.PASSED).count()
          / functional.tests().size();
    } else if (details instanceof Details.Exploration exploration) {
      return exploration.run() == null
          ? explorationShare(exploration.checks())
          : passedShare(exploration.checks());
    }
    return 0;
  }

  /**
   * Safety is worth half, and the other demands share the rest; without safety they count for
   * nothing.
   */
  private static double explorationShare(List<Details.Coverage> checks) {
    if (checks.size() < 2 || checks.get(0).status() != Status.PASSED) {
      return 0;
    }
    long met = checks.stream().skip(1).filter(check -> check.status() == Status.PASSED).count();
    return 0.5 + 0.5 * met / (checks.size() - 1);
  }

  private static double passedShare(List<Details.Coverage> tests) {
    long counted = tests.stream().filter(test -> test.status() != Status.SKIPPED).count();
    return (double) tests.stream().filter(test -> test.status() == Status.PASSED).count()
        / Math.max(1, counted);
  }

  boolean toleratedRace() {
    return findings.stream()
        .anyMatch(finding -> finding.kind() == Kind.DATA_RACE && !finding.fails());
  }

  @Nullable Stage failedAt() {
    return failed;
  }

  /** Whether there is any use in going on. */
  boolean isOpen() {
    return failed == null && broken == null;
  }

  Report report(
      String assignment, Isolation isolation, Report.@Nullable Binding binding, String output) {
    for (Stage stage : Stage.values()) {
      String reason =
          failed != null
              ? "the " + failed + " stage failed"
              : "the " + broken + " stage could not do its work";
      stages.putIfAbsent(
          stage,
          new Report.StageReport(
              stage, Status.SKIPPED, 0, reason, 0, rubric.pointsFor(stage), null));
    }
    double sum = stages.values().stream().mapToDouble(Report.StageReport::points).sum();
    Kind cappedBy =
        findings.stream()
            .filter(Finding::fails)
            .map(Finding::kind)
            .filter(kind -> cap(kind) < sum)
            .min(Comparator.comparingDouble(this::cap))
            .orElse(null);
    Report report =
        Report.of(
            assignment,
            isolation,
            binding,
            List.copyOf(stages.values()),
            List.copyOf(findings),
            cappedBy == null ? null : Map.entry(cappedBy, cap(cappedBy)),
            output.isEmpty() ? null : output);
    for (Report.ExtraReport extra : extras) {
      report = report.plus(extra);
    }
    return report;
  }

  private double cap(Kind kind) {
    return rubric.maxScore() * rubric.caps().getOrDefault(kind, 100.0) / 100;
  }
}
