package lockmark.batch;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lockmark.gradebook.Student;
import lockmark.pages.ClassRow;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the class's overview needs of one student's report. The report itself stays on disk.
 *
 * @param errors the first one only, with its schedule
 * @param page the instructor's view of the report, within the output folder
 * @param note why an earlier attempt counts; empty if the last one does
 * @param reused whether an earlier run had graded the very same
 */
public record StudentSummary(
    Student student,
    boolean late,
    Verdict verdict,
    @Nullable Double score,
    double maxScore,
    String kinds,
    List<Finding> errors,
    @Nullable String failedExtra,
    String page,
    String note,
    boolean reused) {

  static StudentSummary of(Student student, boolean late, OutputFolder.Kept kept, boolean reused) {
    Report report = kept.report();
    List<Finding> errors = report.findings().stream().filter(Finding::fails).toList();
    String kinds =
        errors.stream().map(finding -> finding.kind().toString()).distinct().collect(joining(" "));
    return new StudentSummary(
        student,
        late,
        report.verdict(),
        report.score(),
        report.maxScore(),
        kinds,
        errors.stream().limit(1).toList(),
        ClassRow.failedExtra(report),
        OutputFolder.staffPageOf(student, report),
        kept.note() == null ? "" : kept.note(),
        reused);
  }
}
