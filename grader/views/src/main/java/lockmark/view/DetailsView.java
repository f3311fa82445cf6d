package lockmark.view;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** What a stage covered or measured. */
final class DetailsView {
  private static final int MOST_LINES = 30;

  private DetailsView() {}

  /** A few words for the stage's own line. */
  static String summary(@Nullable Details details) {
    if (details instanceof Details.Functional functional) {
      long passed =
          functional.tests().stream().filter(test -> test.status() == Status.PASSED).count();
      return passed + " of " + functional.tests().size() + " tests passed";
    } else if (details instanceof Details.Exploration exploration
        && !exploration.checks().isEmpty()) {
      long executions = exploration.checks().stream().mapToLong(Details.Coverage::executions).sum();
      return format(executions == 1 ? "%,d execution" : "%,d executions", executions);
    } else if (details instanceof Details.Stress stress) {
      return format("%,d samples on real cores", stress.samples());
    }
    return "";
  }

  /** A table under the stages, if the details have one. */
  static void write(Page page, @Nullable Details details) {
    if (details instanceof Details.Exploration exploration) {
      coverage(page, exploration);
    } else if (details instanceof Details.Contention contention
        && !contention.timings().isEmpty()) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          List.of(
              "threads", "calls/s", "reference", "ratio (95% interval)", "fairness", "reference"));
      for (Details.Timing t : contention.timings()) {
        rows.add(
            List.of(
                Integer.toString(t.threads()),
                format("%,.0f", t.throughput()),
                format("%,.0f", t.referenceThroughput()),
                format("%.2f (%.2f to %.2f)", t.ratio(), t.ratioLow(), t.ratioHigh()),
                format("%.2f", t.fairness()),
                format("%.2f", t.referenceFairness())));
      }
      page.table(2, 6, rows);
      page.line("");
      if (contention.amdahl() != null) {
        page.paragraph(contention.amdahl().summary());
        page.line("");
      }
    }
  }

  private static void coverage(Page page, Details.Exploration exploration) {
    if (exploration.checks().stream()
        .anyMatch(check -> check.status() == Status.PASSED || check.reason() != null)) {
      page.table(
          2,
          0,
          exploration.checks().stream()
              .map(
                  check ->
                      exploration.run() == null
                          ? List.of(check.name(), check.status().toString(), extent(check))
                          : List.of(
                              check.status().toString(),
                              (check.name() + " " + check.promise()).strip(),
                              extentOfRun(check)))
              .toList());
      page.line("");
    }
    if (exploration.unreached() != null && !exploration.unreached().isEmpty()) {
      page.paragraph(unreached(exploration.unreached()));
      page.line("");
    }
    for (String note : exploration.notes()) {
      page.paragraph(note);
      page.line("");
    }
    if (exploration.taskGraph() != null) {
      TaskGraphView.write(page, exploration.taskGraph());
    }
    if (!exploration.cacheLines().isEmpty()) {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("threads", "cache-line transfers", "reference")));
      exploration
          .cacheLines()
          .forEach(
              t ->
                  rows.add(
                      List.of(
                          Integer.toString(t.threads()),
                          format("%.1f", t.transfers()),
                          format("%.1f", t.referenceTransfers()))));
      page.table(2, 3, rows);
      page.line("");
    }
  }

  private static String unreached(List<Details.Line> lines) {
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    lines.stream()
        .limit(MOST_LINES)
        .forEach(
            line ->
                byFile
                    .computeIfAbsent(line.file(), file -> new ArrayList<>())
                    .add(Integer.toString(line.line())));
    return byFile.entrySet().stream()
        .map(file -> file.getKey() + ":" + String.join(", ", file.getValue()))
        .collect(
            joining(
                "; ",
                "No run reached ",
                (lines.size() > MOST_LINES ? " and more" : "")
                    + ". That costs nothing, but those lines were not checked."));
  }

  private static String extentOfRun(Details.Coverage run) {
    return run.status() != Status.PASSED
        ? extent(run)
        : run.exhausted() > 0
            ? "every schedule"
            : format("%,d executions, not all", run.executions());
  }

  private static String extent(Details.Coverage check) {
    if (check.status() != Status.PASSED) {
      return Objects.requireNonNullElse(check.reason(), "");
    }
    String ended =
        check.exhausted() == check.scenarios() ? "all" : Integer.toString(check.exhausted());
    int shallow = check.scenarios() - Math.max(check.deep(), check.exhausted());
    return format("%d scenario(s), %s exhaustive", check.scenarios(), ended)
        + (shallow == 0 ? "" : format(", %d short of two preemptions", shallow))
        + (check.derived() == 0 ? "" : format("; %d derived", check.derived()))
        + (check.threads() < 2
            ? ""
            : format("; up to %d threads, %d calls", check.threads(), check.calls()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency for one method
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
