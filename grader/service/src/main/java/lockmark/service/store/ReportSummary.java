package lockmark.service.store;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lockmark.pages.Pages;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * What is stored beside a report, so that lists and gradebooks need not read it.
 *
 * @param mistake a {@link FirstError} as JSON; null for a report without one
 */
record ReportSummary(
    double maxScore,
    boolean invalid,
    String visibleVerdict,
    @Nullable Double visibleScore,
    double visibleMaxScore,
    @Nullable String untried,
    @Nullable String mistake) {

  static ReportSummary of(Report report) {
    Report visible = report.withoutHidden();
    return new ReportSummary(
        report.maxScore(),
        report.hasNothingToGrade(),
        visible.verdict().toString(),
        visible.score(),
        visible.maxScore(),
        untried(report),
        FirstError.json(report));
  }

  private static @Nullable String untried(Report report) {
    List<Report.StageReport> free =
        report.eachPart().stream()
            .flatMap(part -> part.stages().stream())
            .filter(
                stage -> stage.status() == Status.SKIPPED || stage.status() == Status.INCONCLUSIVE)
            .filter(stage -> stage.points() > 0)
            .toList();
    return free.isEmpty() || report.score() == null
        ? null
        : "%s points for %s were given without a result (%s)"
            .formatted(
                Pages.points(free.stream().mapToDouble(Report.StageReport::points).sum()),
                free.stream()
                    .map(stage -> stage.name().toString())
                    .distinct()
                    .collect(joining(" and ")),
                free.get(0).reason());
  }
}
