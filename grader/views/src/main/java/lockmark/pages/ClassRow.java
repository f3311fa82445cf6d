package lockmark.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * One student in the overview of a class.
 *
 * @param link where the student's report is, if there is one
 * @param verdict a report's, or {@code missing}
 * @param comment the instructor's, on a score that was overridden
 * @param failedExtra the instructor's own test that the first error comes from, if it does
 * @param note what else the instructor should know; may be empty
 */
public record ClassRow(
    String id,
    String name,
    boolean late,
    @Nullable String link,
    String verdict,
    @Nullable Double score,
    double maxScore,
    @Nullable String comment,
    List<Finding> findings,
    @Nullable String failedExtra,
    String note) {

  public ClassRow(
      String id,
      String name,
      boolean late,
      @Nullable String link,
      String verdict,
      @Nullable Double score,
      double maxScore,
      @Nullable String comment,
      List<Finding> findings) {
    this(id, name, late, link, verdict, score, maxScore, comment, findings, null, "");
  }

  /** Words for the extra that a report's first error comes from; null if a stage has an error. */
  public static @Nullable String failedExtra(Report report) {
    return report.stageFindings().stream().anyMatch(Finding::fails)
        ? null
        : report.extras().stream()
            .filter(extra -> extra.findings().stream().anyMatch(Finding::fails))
            .map(extra -> (extra.hidden() ? "hidden test '" : "test '") + extra.name() + "'")
            .findFirst()
            .orElse(null);
  }

  public ClassRow withFindings(List<Finding> findings) {
    return new ClassRow(
        id, name, late, link, verdict, score, maxScore, comment, findings, failedExtra, note);
  }

  public String notes() {
    String overridden =
        comment == null ? "" : comment.isEmpty() ? "overridden" : "overridden: " + comment;
    return Stream.of(late ? "late" : "", overridden, note)
        .filter(text -> !text.isEmpty())
        .collect(joining("; "));
  }

  /** In a word or two. */
  public String mistake() {
    return failedExtra != null
        ? failedExtra
        : firstError().map(error -> error.kind().toString()).orElse("");
  }

  public Optional<Finding> firstError() {
    return findings.stream().filter(Finding::fails).findFirst();
  }

  /** The link with each part of its path encoded, so that no name can change its meaning. */
  public String href() {
    return Arrays.stream(Objects.requireNonNullElse(link, "").split("/", -1))
        .map(part -> java.net.URLEncoder.encode(part, UTF_8).replace("+", "%20"))
        .collect(joining("/"));
  }
}
