package lockmark.service.store;

import lockmark.protocol.result.Kind;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/** What is stored beside a report, so that lists and gradebooks need not read it. */
record ReportSummary(
    double maxScore, boolean invalid, String visibleVerdict, @Nullable Double visibleScore) {

  static ReportSummary of(Report report) {
    Report visible = report.withoutHidden();
    return new ReportSummary(
        report.maxScore(),
        report.findings().stream().anyMatch(finding -> finding.kind() == Kind.INVALID_SUBMISSION),
        visible.verdict().toString(),
        visible.score());
  }
}
