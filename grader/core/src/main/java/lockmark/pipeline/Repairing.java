package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.analysis.Analysis;
import lockmark.assignment.Assignment;
import lockmark.assignment.RepairRule;
import lockmark.intake.SourceFile;
import lockmark.launcher.SandboxPool;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Repair;
import lockmark.protocol.result.Stage;
import lockmark.repair.Edit;
import lockmark.repair.RepairSearch;
import lockmark.report.Report;
import lockmark.report.Verdict;

/**
 * The search for a repair to one graded submission. Edited code runs in the sandbox like any other.
 */
final class Repairing {
  /** No small edit to the concurrency of a program mends these. */
  private static final Set<Kind> BEYOND_REPAIR =
      EnumSet.of(
          Kind.INVALID_SUBMISSION, Kind.COMPILE_ERROR, Kind.FORBIDDEN_API, Kind.SANDBOX_VIOLATION);

  private Repairing() {}

  /** The same grading, with a repair for its first error if one is found. */
  static Graded run(Assignment assignment, Materials materials, Graded graded, Options options) {
    RepairRule rule = assignment.repairRule();
    // What a student sees must not depend on the hidden tests.
    Report report = rule.shown() ? graded.report().withoutHidden() : graded.report();
    List<Finding> errors = report.findings().stream().filter(Finding::fails).toList();
    Report.Binding binding = report.binding();
    if (binding == null
        || report.verdict() != Verdict.FAIL
        || graded.report().repair().isPresent()
        || errors.stream()
            .anyMatch(
                error ->
                    BEYOND_REPAIR.contains(error.kind())
                        || error.stage().compareTo(Stage.EXPLORE) > 0)) {
      return graded;
    }
    try {
      return search(assignment, materials, graded, report, binding, options);
    } catch (RuntimeException e) {
      return unfinished(graded, errors.get(0), "the grader failed: " + e);
    }
  }

  /** The grade stands, and the report says that it may lack a repair and its credit. */
  private static Graded unfinished(Graded graded, Finding error, String reason) {
    String explanation =
        Objects.requireNonNullElse(error.explanation(), "")
            + " The search for a repair could not be finished, because "
            + reason
            + ".";
    return new Graded(
        graded.report().withFinding(error, error.withExplanation(explanation.strip())),
        graded.sources());
  }

  private static Graded search(
      Assignment assignment,
      Materials materials,
      Graded graded,
      Report report,
      Report.Binding binding,
      Options options) {
    RepairRule rule = assignment.repairRule();
    List<Finding> errors = report.findings().stream().filter(Finding::fails).toList();
    SandboxPool.keepWarm();
    List<SourceFile> sources = graded.sources();
    List<SourceFile> own =
        sources.stream().filter(source -> binding.files().contains(source.path())).toList();
    var trials =
        new EditTrials(
            assignment,
            materials,
            sources,
            own,
            options.forTrials(binding.className()).withHidden(options.hidden() && !rule.shown()));
    List<Edit> edits =
        Analysis.edits(
            own,
            Stream.concat(
                    errors.stream(), report.findings().stream().filter(finding -> !finding.fails()))
                .toList());
    return RepairSearch.find(errors, edits, trials)
        .map(
            edit ->
                new Repair(
                    edit.file(),
                    edit.line(),
                    edit.text(),
                    edit.slip(),
                    edit.patch(sources),
                    !rule.shown(),
                    credit(report, rule)))
        .map(repair -> new Graded(graded.report().withRepair(errors.get(0), repair), sources))
        .orElseGet(
            () ->
                trials.mayGoOn()
                    ? graded
                    : unfinished(graded, errors.get(0), "the time allowed for grading ran out"));
  }

  private static double credit(Report report, RepairRule rule) {
    double lost =
        report.maxScore()
            - requireNonNull(report.score())
            - report.extras().stream()
                .mapToDouble(extra -> extra.maxPoints() - extra.points())
                .sum();
    return Report.round(lost * rule.credit() / 100);
  }
}
