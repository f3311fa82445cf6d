package lockmark.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Status;
import lockmark.report.PartReports;
import lockmark.report.Report;
import lockmark.view.TerminalView;

/**
 * A stage or an extra, as the single test that other tools would show for it.
 *
 * @param text its findings in words, or else what it covered or why it did not run
 */
public record Item(
    String name,
    Status status,
    double points,
    double maxPoints,
    boolean hidden,
    long millis,
    List<Finding> findings,
    String text) {

  public static List<Item> of(Graded graded) {
    Report report = graded.report();
    if (!report.parts().isEmpty()) {
      return ofParts(graded, Item::of);
    }
    List<Item> items = new ArrayList<>();
    for (Report.StageReport stage : report.stages()) {
      List<Finding> findings =
          report.stageFindings().stream()
              .filter(finding -> finding.stage() == stage.name())
              .map(Item::withoutHiddenRepair)
              .toList();
      String text =
          TerminalView.renderPart(findings, graded.sources(), stage.reason(), stage.details());
      items.add(
          new Item(
              stage.name().toString(),
              stage.status(),
              stage.points(),
              stage.maxPoints(),
              false,
              stage.millis(),
              findings,
              text));
    }
    for (Report.ExtraReport extra : report.extras()) {
      List<Finding> findings = extra.findings().stream().map(Item::withoutHiddenRepair).toList();
      String text = TerminalView.renderPart(findings, graded.sources(), extra.reason(), null);
      items.add(
          new Item(
              extra.name(),
              extra.status(),
              extra.points(),
              extra.maxPoints(),
              extra.hidden(),
              0,
              findings,
              text));
    }
    return items;
  }

  /** Other tools show a stage's text to the student. */
  private static Finding withoutHiddenRepair(Finding finding) {
    return finding.repair() != null && finding.repair().hidden()
        ? finding.withRepair(null)
        : finding;
  }

  /** The items of each part, with the part's name before their own. */
  static List<Item> ofParts(Graded whole, Function<Graded, List<Item>> items) {
    return whole.report().parts().stream()
        .flatMap(
            part ->
                items.apply(new Graded(part, whole.sources())).stream()
                    .map(item -> item.withName(PartReports.label(part, item.name))))
        .toList();
  }

  private Item withName(String name) {
    return new Item(name, status, points, maxPoints, hidden, millis, findings, text);
  }

  /** The same grading, as if the assignment had nothing hidden. */
  public static Graded forStudents(Graded graded) {
    return new Graded(graded.report().withoutHidden(), graded.sources());
  }

  Item withPoints(double points, String why) {
    return new Item(name, status, points, maxPoints, hidden, millis, findings, why + text);
  }

  /**
   * For platforms that know no "skipped": a part that was left out, but earns its points, passes.
   */
  boolean countsAsPassed() {
    return status == Status.PASSED || (status != Status.FAILED && points > 0);
  }

  /** The first error's message, or failing that, the start of the text. */
  public String headline() {
    return findings.stream()
        .filter(Finding::fails)
        .map(finding -> finding.kind() + ": " + finding.message())
        .findFirst()
        .orElse(text)
        .lines()
        .findFirst()
        .orElse("")
        .strip();
  }
}
