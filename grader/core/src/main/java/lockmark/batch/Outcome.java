package lockmark.batch;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lockmark.download.Submitted;
import lockmark.gradebook.Student;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the class's overview needs of one student's report. The report itself stays on disk.
 *
 * @param errors the first one only, with its schedule
 * @param reused whether an earlier run had graded the very same
 */
public record Outcome(
    Student student,
    boolean late,
    Verdict verdict,
    @Nullable Double score,
    double maxScore,
    String kinds,
    List<Finding> errors,
    boolean reused) {

  static Outcome of(Submitted submitted, Report report, boolean reused) {
    List<Finding> errors = report.findings().stream().filter(Finding::fails).toList();
    String kinds =
        errors.stream().map(finding -> finding.kind().toString()).distinct().collect(joining(" "));
    return new Outcome(
        submitted.student(),
        submitted.late(),
        report.verdict(),
        report.score(),
        report.maxScore(),
        kinds,
        errors.stream().limit(1).toList(),
        reused);
  }
}
