package lockmark.export;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.text.Printable;
import lockmark.view.TerminalView;

/** Annotations and the step summary of GitHub Actions. */
public final class GitHub {
  private GitHub() {}

  /** Workflow commands, one per line. */
  public static String annotations(Graded whole, Repository repository) {
    Graded graded = Item.forStudents(whole);
    var lines = new StringBuilder();
    if (graded.report().score() == null) {
      lines.append("::error title=No grade::" + Scores.NO_GRADE + "\n");
    }
    for (Finding finding : graded.report().findings()) {
      Repository.Place place = repository.nearest(finding, graded);
      String file = escaped(place.path()).replace(":", "%3A").replace(",", "%2C");
      lines.append("::" + finding.severity() + " file=" + file + ",line=" + place.line());
      lines.append(",title=" + finding.kind() + "::" + escaped(words(finding)) + "\n");
    }
    return lines.toString();
  }

  /** Text for the log. The runner obeys {@code ::} after blanks, and {@code ##[} anywhere. */
  public static String inert(String text) {
    return text.replaceAll("(?mU)^(\\s*)::", "$1| ::").replace("##[", "## [");
  }

  /** Markdown, in which a submission's text appears only inside code blocks. */
  public static String summary(Graded whole) {
    Graded graded = Item.forStudents(whole);
    Report report = graded.report();
    var page = new StringBuilder("\n## Lockmark: " + plain(report.assignment()) + "\n\n");
    page.append(Scores.headline(report) + "\n\n| part | status | points |\n|---|---|---|\n");
    List<Item> items = Scores.items(graded);
    for (Item item : items) {
      String points =
          report.score() == null
              ? ""
              : TerminalView.points(item.points()) + " / " + TerminalView.points(item.maxPoints());
      page.append("| " + plain(item.name()) + " | " + item.status() + " | " + points + " |\n");
    }
    for (Item item : items) {
      if (!item.findings().isEmpty() || item.status() == Status.INCONCLUSIVE) {
        page.append("\n### " + plain(item.name()) + "\n\n");
        // An indented block has no fence that its text could close.
        page.append(Scores.text(item, items).indent(4));
      }
    }
    return page.toString();
  }

  static String words(Finding finding) {
    String hint = finding.hint() == null ? null : "hint: " + finding.hint();
    String window = finding.window() == null ? null : "window: " + finding.window().text();
    return Stream.of(finding.message(), window, finding.explanation(), hint)
        .filter(Objects::nonNull)
        .flatMap(text -> Scores.cut(text, 4000).lines())
        .map(Printable::of)
        .collect(joining("\n"));
  }

  private static String escaped(String text) {
    return text.replace("%", "%25")
        .replace("\r", "%0D")
        .replace("\n", "%0A")
        .replace("##[", "## [");
  }

  private static String plain(String text) {
    return Printable.of(text).replaceAll("\\p{Punct}", "\\\\$0");
  }
}
