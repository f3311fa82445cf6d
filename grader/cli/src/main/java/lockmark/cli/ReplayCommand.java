package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.entry.Selection;
import lockmark.intake.SourceFile;
import lockmark.pipeline.Exploration;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import lockmark.report.PartReports;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.view.TerminalView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark replay}. */
@Command(
    name = "replay",
    description = "Run the schedules of a report's findings again, on code that may have changed.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "REPORT.json",
      description = "What 'check --json' or 'explore --json' wrote.")
  Path reportFile;

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "A .java file, a folder or an archive.")
  Path submission;

  @Option(
      names = "--assignment",
      paramLabel = "FOLDER",
      description = "The assignment, if it is not in the catalog.")
  @Nullable String assignment;

  @Mixin ClassOption chosen = new ClassOption();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Report earlier = read();

    WrongCall.unlessExists(submission);
    List<Finding> errors = earlier.findings().stream().filter(Finding::fails).toList();
    if (errors.isEmpty()) {
      out.println("The report has no error, so there is nothing to replay.");
      return 0;
    }
    List<Schedule> schedules = schedules(earlier);
    if (schedules.isEmpty()) {
      out.println("The report's errors have no schedule, so the submission is checked again.");
    }
    Graded graded = rerun(earlier, errors, schedules);
    out.print(
        TerminalView.renderFindings(graded.report(), graded.sources(), Terminal.isColoured()));
    out.println(
        switch (graded.report().verdict()) {
          case PASS ->
              earlier.assignment().equals(Exploration.NAME)
                  ? "No longer fails. 'lockmark explore' tries all the other schedules."
                  : "No longer fails. 'lockmark check' tries all the other scenarios.";
          case FAIL -> "Still fails.";
          case ERROR -> "The replay could not be finished.";
        });
    return graded.report().verdict().exitStatus();
  }

  private Graded rerun(Report earlier, List<Finding> errors, List<Schedule> schedules) {
    Details.Run run =
        earlier.stage(Stage.EXPLORE).details() instanceof Details.Exploration explored
            ? explored.run()
            : null;
    if (run != null || (assignment == null && earlier.assignment().equals(Exploration.NAME))) {
      // An error without a schedule, such as a breach of the sandbox, shows only if all is explored
      // again.
      Options options =
          Options.of(true, null)
              .withReplays(schedules.size() == errors.size() ? schedules : List.of());
      Selection selection =
          run == null ? Selection.DEFAULT : new Selection(run.main(), List.of(), run.arguments());
      return new Exploration(selection, Exploration.USUAL_BUDGET, options, progress -> {})
          .run(submission);
    }
    Assignment found =
        Catalog.installed().find(assignment != null ? assignment : earlier.assignment());
    Options options = Options.of(true, chosen.valueFor(found));
    if (earlier.parts().isEmpty() && found.parts().isEmpty()) {
      return rerun(found, earlier, options);
    }
    List<Report> reports = new ArrayList<>();
    List<SourceFile> sources = List.of();
    for (Report part : earlier.eachPart()) {
      if (part.findings().stream().anyMatch(Finding::fails)) {
        Graded graded = rerun(partOf(found, part), part, options.forPart(part.assignment()));
        reports.add(graded.report());
        sources = graded.sources();
      }
    }
    return new Graded(PartReports.combine(found.id(), reports), sources);
  }

  private Graded rerun(Assignment found, Report earlier, Options given) {
    boolean realRun =
        earlier.findings().stream()
            .anyMatch(finding -> finding.fails() && finding.stage().compareTo(Stage.EXPLORE) > 0);
    Options options =
        Options.of(!realRun, given.className())
            .withReplays(schedules(earlier))
            .withHidden(earlier.extras().stream().anyMatch(Report.ExtraReport::hidden));
    return new Grader(found).grade(submission, options, stage -> {});
  }

  private static Assignment partOf(Assignment whole, Report part) {
    return whole.parts().stream()
        .filter(each -> each.id().equals(part.assignment()))
        .findFirst()
        .orElseThrow(() -> new WrongCall(whole.id() + " has no part " + part.assignment()));
  }

  private static List<Schedule> schedules(Report report) {
    return report.findings().stream()
        .filter(Finding::fails)
        .map(Finding::schedule)
        .filter(Objects::nonNull)
        .toList();
  }

  private Report read() {
    try {
      return ReportJson.read(Files.readAllBytes(WrongCall.unlessExists(reportFile)));
    } catch (IOException e) {
      throw new WrongCall(
          reportFile
              + " cannot be replayed: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }
}
