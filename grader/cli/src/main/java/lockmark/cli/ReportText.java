package lockmark.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockmark.pipeline.Graded;
import lockmark.text.Printable;
import lockmark.text.ShellWords;
import lockmark.view.TerminalView;

/** What {@code check} and {@code explore} print. */
final class ReportText {
  private ReportText() {}

  /**
   * The report, and how to replay it if it has a schedule.
   *
   * @param arguments those that {@code replay} needs after the report's file
   */
  static String of(
      Graded graded,
      boolean showOutput,
      boolean fullTrace,
      JsonOption json,
      List<String> arguments) {
    String text =
        (showOutput ? TerminalView.renderOutput(graded.report()) : "")
            + TerminalView.render(
                graded.report(), graded.sources(), Terminal.isColoured(), fullTrace);
    if (graded.report().findings().stream()
        .noneMatch(finding -> finding.fails() && finding.schedule() != null)) {
      return text;
    }
    String saving = json.isWanted() ? "" : "save the report with --json report.json, then: ";
    String report = Objects.requireNonNullElse(json.target, "report.json");
    String words =
        Stream.concat(Stream.of(report), arguments.stream())
            .map(ShellWords::quote)
            .collect(joining(" "));
    return text + Printable.of("replay: " + saving + "lockmark replay " + words) + "\n";
  }
}
