package lockmark.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;

/** One submission's report. */
public final class ReportPage {
  private ReportPage() {}

  public static String render(String title, Graded graded) {
    return Pages.shell(title + ": " + graded.report().assignment(), body(title, graded));
  }

  public static String body(String title, Graded graded) {
    Report report = graded.report();
    var html =
        new StringBuilder(Pages.render("summary.jte", Map.of("title", title, "report", report)));
    for (Report part : report.eachPart()) {
      if (!report.parts().isEmpty()) {
        html.append(Pages.render("part.jte", Map.of("report", part)));
      }
      html.append(details(new Graded(part, graded.sources())));
    }
    return html.toString();
  }

  private static String details(Graded graded) {
    Report report = graded.report();
    List<FindingPanel> panels =
        report.findings().stream()
            .sorted(Comparator.comparing(Finding::severity))
            .map(f -> FindingPanel.of(f, graded.sources()))
            .toList();
    List<Plot> plots = new ArrayList<>();
    var exploration = Details.Exploration.of(List.of(), List.of());
    if (report.stage(Stage.EXPLORE).details() instanceof Details.Exploration explored) {
      exploration = explored;
      Plot.of(
              "Cache-line transfers for each round (fewer is better)",
              explored.cacheLines(),
              Details.Traffic::threads,
              Details.Traffic::transfers,
              Details.Traffic::referenceTransfers)
          .ifPresent(plots::add);
    }
    if (report.stage(Stage.CONTENTION).details() instanceof Details.Contention timed) {
      Details.Amdahl amdahl = timed.amdahl();
      Plot.of(
              amdahl == null
                  ? "Million calls a second (more is better)"
                  : amdahl.summary() + " Speed-up",
              timed.timings(),
              Details.Timing::threads,
              t -> t.throughput() / (amdahl == null ? 1e6 : timed.timings().get(0).throughput()),
              t ->
                  t.referenceThroughput()
                      / (amdahl == null ? 1e6 : timed.timings().get(0).referenceThroughput()))
          .ifPresent(plots::add);
    }
    return Pages.render(
        "report.jte",
        Map.of(
            "report",
            report,
            "panels",
            panels,
            "exploration",
            exploration,
            "plots",
            plots,
            "unreached",
            ShadedSource.of(report.unreached(), graded.sources())));
  }
}
