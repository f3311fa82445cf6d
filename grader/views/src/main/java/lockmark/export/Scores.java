package lockmark.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Repair;
import lockmark.report.Report;
import lockmark.report.Verdict;
import lockmark.view.TerminalView;

/** A report as platforms want it: tests whose points add up to the score, with bounded texts. */
final class Scores {
  static final String NO_GRADE =
      "Lockmark could not finish its checks, so there is no grade. That does not count against"
          + " the submission. Submit again, or tell the course staff.";

  private Scores() {}

  /**
   * The items, with what a cap takes away taken from the last stages that earned something, and
   * with partial credit given to the first that lost something.
   */
  static List<Item> items(Graded graded) {
    Report report = graded.report();
    if (!report.parts().isEmpty()) {
      return Item.ofParts(graded, Scores::items);
    }
    List<Item> items = new ArrayList<>(Item.of(graded));
    if (report.score() == null) {
      return items;
    }
    double credit = report.repair().map(Repair::points).orElse(0.0);
    double excess =
        report.cappedBy() == null
            ? 0
            : Report.round(
                items.stream().mapToDouble(Item::points).sum() + credit - report.score());
    for (int i = report.stages().size() - 1; i >= 0 && excess > 0; i--) {
      Item item = items.get(i);
      double cut = Math.min(excess, item.points());
      if (cut > 0) {
        String why = "An error of kind " + report.cappedBy() + " limits these points.\n";
        items.set(i, item.withPoints(Report.round(item.points() - cut), why));
        excess = Report.round(excess - cut);
      }
    }
    for (int i = 0; i < report.stages().size() && credit > 0; i++) {
      Item item = items.get(i);
      double more = Math.min(credit, item.maxPoints() - item.points());
      if (more > 0) {
        items.set(
            i,
            item.withPoints(
                Report.round(item.points() + more), "These points include partial credit.\n"));
        credit = Report.round(credit - more);
      }
    }
    return items;
  }

  /** The outcome in one line. */
  static String headline(Report report) {
    if (report.score() == null) {
      return NO_GRADE;
    }
    return (report.verdict() == Verdict.PASS ? "Passed: " : "Not passed: ")
        + TerminalView.points(report.score())
        + " of "
        + TerminalView.points(report.maxScore())
        + " points"
        + TerminalView.scoreNote(report).map(note -> ", " + note).orElse("");
  }

  /** An item's text, short enough that all of them, escaped as JSON, stay under 1 MiB. */
  static String text(Item item, List<Item> all) {
    return cut(item.text(), 150_000 / all.size());
  }

  static String cut(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(most + 1, -1)) + " ...";
  }

  static ObjectNode object() {
    return com.fasterxml.jackson.databind.node.JsonNodeFactory.instance.objectNode();
  }
}
