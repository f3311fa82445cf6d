package lockmark.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** Sums up the parts of a hand-in, in a report that a reader who knows no parts can still use. */
public final class PartReports {
  private static final List<Verdict> GRAVEST_VERDICTS =
      List.of(Verdict.ERROR, Verdict.FAIL, Verdict.PASS);
  private static final List<Status> GRAVEST_STATUSES =
      List.of(Status.FAILED, Status.INCONCLUSIVE, Status.SKIPPED, Status.PASSED);

  private PartReports() {}

  /** A part that has no grade leaves the whole without one. */
  public static Report combine(String assignment, List<Report> parts) {
    Verdict verdict = gravest(parts.stream().map(Report::verdict), GRAVEST_VERDICTS);
    List<Report.ExtraReport> extras =
        parts.stream()
            .flatMap(part -> part.extras().stream().map(extra -> labelled(part, extra)))
            .toList();
    return new Report(
        Report.SCHEMA_VERSION,
        assignment,
        verdict,
        verdict == Verdict.ERROR ? null : sum(parts, part -> Objects.requireNonNull(part.score())),
        sum(parts, Report::maxScore),
        null,
        parts.get(0).isolation(),
        null,
        Stream.of(Stage.values()).map(stage -> stage(stage, parts)).toList(),
        extras,
        // A fault in a file that several parts need is listed once.
        Stream.concat(
                parts.stream().flatMap(part -> part.stageFindings().stream()).distinct(),
                extras.stream().flatMap(extra -> extra.findings().stream()))
            .toList(),
        joined(parts.stream().map(Report::output), "\n"),
        parts.stream()
            .flatMap(part -> part.notChecked().stream().map(sentence -> label(part, sentence)))
            .toList(),
        parts);
  }

  /** The name of a part's stage or extra, in a list that holds those of all parts. */
  public static String label(Report part, String name) {
    return part.assignment() + ": " + name;
  }

  private static Report.StageReport stage(Stage stage, List<Report> parts) {
    List<Report.StageReport> each = parts.stream().map(part -> part.stage(stage)).toList();
    return new Report.StageReport(
        stage,
        gravest(each.stream().map(Report.StageReport::status), GRAVEST_STATUSES),
        each.stream().mapToLong(Report.StageReport::millis).sum(),
        joined(parts.stream().map(part -> reason(part, stage)), "; "),
        sum(each, Report.StageReport::points),
        sum(each, Report.StageReport::maxPoints),
        null);
  }

  private static @Nullable String reason(Report part, Stage stage) {
    String reason = part.stage(stage).reason();
    return reason == null ? null : label(part, reason);
  }

  private static Report.ExtraReport labelled(Report part, Report.ExtraReport extra) {
    return new Report.ExtraReport(
        label(part, extra.name()),
        extra.hidden(),
        extra.status(),
        extra.reason(),
        extra.points(),
        extra.maxPoints(),
        extra.findings());
  }

  private static <T> T gravest(Stream<T> values, List<T> order) {
    return values.min(Comparator.comparingInt(order::indexOf)).orElseThrow();
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> points) {
    return Report.round(items.stream().mapToDouble(points).sum());
  }

  private static @Nullable String joined(Stream<@Nullable String> texts, String separator) {
    String text = texts.filter(Objects::nonNull).collect(joining(separator));
    return text.isEmpty() ? null : text;
  }
}
