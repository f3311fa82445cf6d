package lockmark.service.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import lockmark.service.store.Comments;
import org.jspecify.annotations.Nullable;

/**
 * One file of an attempt on a page, with the comments on its lines.
 *
 * @param leftOut how many more lines it has than a page can bear
 * @param flagged the lines that a finding points at
 */
public record SourceView(
    String path,
    List<String> lines,
    int leftOut,
    Set<Integer> flagged,
    Map<Integer, List<Comments.Comment>> comments) {
  static final int MOST_LINES = 5000;

  /** The files that were graded come first. */
  static List<SourceView> of(
      List<SourceFile> sources, @Nullable Report report, List<Comments.Comment> comments) {
    List<String> graded =
        Stream.ofNullable(report)
            .flatMap(whole -> whole.eachPart().stream())
            .flatMap(part -> Stream.ofNullable(part.binding()))
            .flatMap(binding -> binding.files().stream())
            .toList();
    List<Finding> findings = report == null ? List.of() : report.findings();
    List<SourceView> views = new ArrayList<>();
    int room = MOST_LINES;
    for (SourceFile source :
        sources.stream()
            .sorted(Comparator.comparing(one -> !graded.contains(one.path())))
            .toList()) {
      List<String> lines = source.text().lines().toList();
      int shown = Math.min(room, lines.size());
      room -= shown;
      views.add(
          new SourceView(
              source.path(),
              lines.subList(0, shown),
              lines.size() - shown,
              findings.stream()
                  .filter(finding -> source.path().equals(finding.file()))
                  .map(Finding::line)
                  .filter(Objects::nonNull)
                  .collect(toSet()),
              comments.stream()
                  .filter(comment -> source.path().equals(comment.file()))
                  .collect(
                      groupingBy(comment -> Math.min(shown + 1, requireNonNull(comment.line()))))));
    }
    return views;
  }

  /** The line after the last that is shown has the comments on those that are not. */
  public List<Comments.Comment> commentsOn(int line) {
    return comments.getOrDefault(line, List.of());
  }
}
