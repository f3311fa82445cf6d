package lockmark.cli;

import java.nio.file.Path;
import lockmark.pipeline.Graded;
import lockmark.text.Printable;
import lockmark.view.TerminalView;

/** What {@code check} and {@code explore} print. */
final class ReportText {
  private ReportText() {}

  /** The report, and how to replay it if it has a schedule. */
  static String of(Graded graded, boolean showOutput, JsonOption json, Path submission) {
    String text =
        (showOutput ? TerminalView.renderOutput(graded.report()) : "")
            + TerminalView.render(graded.report(), graded.sources(), Terminal.isColoured());
    if (graded.report().findings().stream()
        .noneMatch(finding -> finding.fails() && finding.schedule() != null)) {
      return text;
    }
    String saving = json.isWanted() ? "" : "save the report with --json report.json, then: ";
    String report = json.isWanted() ? json.target : "report.json";
    return text
        + Printable.of("replay: " + saving + "lockmark replay " + report + " " + submission)
        + "\n";
  }
}
