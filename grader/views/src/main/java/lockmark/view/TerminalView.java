package lockmark.view;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Repair;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;
import lockmark.view.Page.Ink;
import org.jspecify.annotations.Nullable;

/** The whole report as text. It reads the same without colour. */
public final class TerminalView {
  private static final int REMARK_COLUMN = 37;

  private TerminalView() {}

  public static String render(Report report, List<SourceFile> sources, boolean coloured) {
    return render(report, sources, coloured, false);
  }

  /** The same, and if asked, with no row of a trace folded. */
  public static String render(
      Report report, List<SourceFile> sources, boolean coloured, boolean fullTraces) {
    var page = new Page(coloured);
    report.eachPart().forEach(part -> body(page, part, sources, fullTraces));
    if (!report.parts().isEmpty()) {
      heading(page, report);
      report.parts().forEach(part -> total(page, part));
      page.line("");
    }
    verdict(page, report);
    return page.toString();
  }

  private static void body(Page page, Report report, List<SourceFile> sources, boolean fullTraces) {
    heading(page, report);
    report.findings().stream()
        .sorted(Comparator.comparing(Finding::severity))
        .map(finding -> fullTraces ? Traces.unfolded(finding) : finding)
        .forEach(finding -> FindingView.write(page, finding, sources));
    boolean graded =
        !(report.stage(Stage.EXPLORE).details() instanceof Details.Exploration explored
            && explored.run() != null);
    report.stages().stream()
        .filter(stage -> graded || stage.name() == Stage.EXPLORE)
        .forEach(stage -> stage(page, stage));
    report
        .extras()
        .forEach(
            extra ->
                row(
                    page,
                    "extra",
                    extra.status(),
                    extra.points(),
                    extra.maxPoints(),
                    extra.name()
                        + (extra.hidden() ? " (hidden)" : "")
                        + (extra.reason() == null ? "" : ": " + extra.reason())));
    page.line("");
    report.stages().forEach(stage -> DetailsView.write(page, stage.details()));
  }

  private static void total(Page page, Report part) {
    Status status =
        switch (part.verdict()) {
          case PASS -> Status.PASSED;
          case FAIL -> Status.FAILED;
          case ERROR -> Status.INCONCLUSIVE;
        };
    Double score = part.score();
    row(
        page,
        "part",
        status,
        score == null ? 0 : score,
        score == null ? 0 : part.maxScore(),
        part.assignment() + scoreNote(part).map(note -> " (" + note + ")").orElse(""));
  }

  /** Only the findings, and what the stages have to add to them: no points and no verdict. */
  public static String renderFindings(Report report, List<SourceFile> sources, boolean coloured) {
    var page = new Page(coloured);
    report.findings().stream()
        .filter(Finding::fails)
        .forEach(finding -> FindingView.write(page, finding, sources));
    report.stages().stream()
        .filter(stage -> stage.status() == Status.INCONCLUSIVE)
        .forEach(stage -> stage(page, stage));
    if (report.stage(Stage.EXPLORE).details() instanceof Details.Exploration exploration) {
      exploration.notes().forEach(page::paragraph);
    }
    return page.toString();
  }

  /**
   * What the submission printed. No line of it starts a line here, where a CI log might obey it.
   */
  public static String renderOutput(Report report) {
    var page = new Page(false);
    page.line(
        report.output() == null ? "The submission printed nothing." : "The submission printed:");
    Objects.requireNonNullElse(report.output(), "")
        .lines()
        .forEach(line -> page.line("  | " + line));
    page.line("");
    return page.toString();
  }

  /** What one stage or extra has to say, without colour. */
  public static String renderPart(
      List<Finding> findings,
      List<SourceFile> sources,
      @Nullable String reason,
      @Nullable Details details) {
    var page = new Page(false);
    findings.forEach(finding -> FindingView.write(page, finding, sources));
    String remark = reason != null ? reason : DetailsView.summary(details);
    if (!remark.isEmpty()) {
      page.paragraph(remark);
    }
    DetailsView.write(page, details);
    return page.toString();
  }

  /** A number of points, without needless decimals. */
  public static String points(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Why the score is not the sum of the stages' points, if it is not. */
  public static Optional<String> scoreNote(Report report) {
    double credit =
        report.eachPart().stream()
            .flatMap(part -> part.repair().stream())
            .mapToDouble(Repair::points)
            .sum();
    return credit > 0
        ? Optional.of(points(Report.round(credit)) + " of them for being one edit from correct")
        : Optional.ofNullable(report.cappedBy())
            .map(kind -> "the most with an error of kind " + kind);
  }

  private static void heading(Page page, Report report) {
    Report.Binding binding = report.binding();
    page.add(Ink.BOLD, report.assignment());
    page.paragraph(
        report.assignment().length(),
        2,
        binding == null
            ? ""
            : ": "
                + binding.constructor()
                + " with "
                + String.join(", ", binding.methods().values()));
    page.line("");
  }

  private static void stage(Page page, Report.StageReport stage) {
    String remark = stage.reason() != null ? stage.reason() : DetailsView.summary(stage.details());
    row(
        page,
        stage.name().toString(),
        stage.status(),
        stage.points(),
        stage.leavesNoGrade() ? 0 : stage.maxPoints(),
        remark);
  }

  private static void row(
      Page page, String name, Status status, double earned, double most, String remark) {
    Ink ink =
        switch (status) {
          case PASSED -> Ink.GREEN;
          case FAILED -> Ink.RED;
          case SKIPPED -> Ink.FAINT;
          case INCONCLUSIVE -> Ink.YELLOW;
        };
    String points = most == 0 ? "" : points(earned) + "/" + points(most);
    String rest = Page.pad("", 14 - status.toString().length()) + Page.pad(points + " ", 9);
    page.add(Ink.PLAIN, "  " + Page.pad(name, 12)).add(ink, status.toString());
    if (remark.isEmpty()) {
      page.line(rest);
    } else {
      page.add(Ink.PLAIN, rest).paragraph(REMARK_COLUMN, REMARK_COLUMN, remark.replace('\n', ' '));
    }
  }

  private static void verdict(Page page, Report report) {
    if (report.verdict() == Verdict.PASS && !report.notChecked().isEmpty()) {
      page.paragraph(
          "Not checked, since only a person can judge it: "
              + String.join(" ", report.notChecked()));
      page.line("");
    }
    Double score = report.score();
    if (score == null) {
      page.add(Ink.YELLOW, "NO GRADE")
          .line(
              "  Lockmark could not finish its checks. That does not count against the submission.");
      return;
    }
    boolean passed = report.verdict() == Verdict.PASS;
    String cap = scoreNote(report).map(note -> " (" + note + ")").orElse("");
    page.add(passed ? Ink.GREEN : Ink.RED, passed ? "PASS" : "FAIL")
        .line("  " + points(score) + " of " + points(report.maxScore()) + " points" + cap);
  }
}
