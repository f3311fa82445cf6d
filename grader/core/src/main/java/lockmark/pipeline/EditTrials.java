package lockmark.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lockmark.analysis.Analysis;
import lockmark.assignment.Assignment;
import lockmark.bind.Bound;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import lockmark.repair.Edit;
import lockmark.repair.EditBatch;
import lockmark.repair.RepairSearch;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.jspecify.annotations.Nullable;

/** Grades edited copies of one submission. They run in the sandbox like any other code. */
final class EditTrials implements RepairSearch.Trials {
  private static final Duration TIME_TO_REPORT = Duration.ofSeconds(3);

  /** Fewer edits are compiled sooner one by one. */
  private static final int SMALLEST_BATCH = 4;

  private record Prepared(EditBatch batch, Bound bound) {}

  private final Assignment assignment;
  private final Materials materials;
  private final List<SourceFile> sources;
  private final List<SourceFile> used;
  private final Options options;
  private @Nullable Prepared prepared;

  /**
   * @param sources all that was handed in
   * @param used those of them that the graded class needs
   */
  EditTrials(
      Assignment assignment,
      Materials materials,
      List<SourceFile> sources,
      List<SourceFile> used,
      Options options) {
    this.assignment = assignment;
    this.materials = materials;
    this.sources = sources;
    this.used = used;
    this.options = options;
  }

  @Override
  public List<Edit> prepare(List<Edit> edits) {
    prepared = null;
    if (edits.size() < SMALLEST_BATCH) {
      return edits;
    }
    List<Edit> compilable = Analysis.compilable(materials.withSupplied(used), edits);
    var batch = new EditBatch(used, compilable);
    prepared = bind(batch.sources()).map(bound -> new Prepared(batch, bound)).orElse(null);
    return compilable;
  }

  private Optional<Bound> bind(List<SourceFile> edited) {
    try {
      return Optional.of(
          Analysis.bind(materials.withSupplied(edited), assignment.shape(), options.className()));
    } catch (Rejection e) {
      return Optional.empty();
    }
  }

  @Override
  public Result screen(Edit edit, List<Schedule> schedules) {
    if (prepared != null && prepared.batch().holds(edit)) {
      return screen(
          prepared.bound(), prepared.batch().select(edit, prepared.bound().program()), schedules);
    }
    return bind(edit.applyTo(used))
        .map(bound -> screen(bound, bound.program(), schedules))
        .orElse(new Result(false, List.of()));
  }

  private Result screen(Bound bound, Program edited, List<Schedule> schedules) {
    StageResult result = grading().screen(bound, edited, schedules);
    List<Finding> errors =
        result.findings().stream().map(assignment.rubric()::weigh).filter(Finding::fails).toList();
    return new Result(errors.isEmpty() && result.status() != Status.INCONCLUSIVE, errors);
  }

  @Override
  public Result check(Edit edit) {
    Report report = grading().run(() -> edit.applyTo(sources)).report();
    return new Result(
        report.verdict() == Verdict.PASS,
        report.findings().stream().filter(Finding::fails).toList());
  }

  private Grading grading() {
    return new Grading(assignment, materials, options, stage -> {}).briefly();
  }

  @Override
  public boolean mayGoOn() {
    return options.timeLeft().compareTo(TIME_TO_REPORT) > 0
        && !Thread.currentThread().isInterrupted();
  }
}
