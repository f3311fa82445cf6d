package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.view.TerminalView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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

  @Parameters(index = "0", paramLabel = "REPORT.json", description = "What 'check --json' wrote.")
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

  @Option(names = "--class", paramLabel = "NAME", description = "The class to run, if several fit.")
  @Nullable String className;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Report earlier = read();
    Assignment found =
        Catalog.installed().find(assignment != null ? assignment : earlier.assignment());
    WrongCall.unlessExists(submission);
    List<Finding> errors = earlier.findings().stream().filter(Finding::fails).toList();
    if (errors.isEmpty()) {
      out.println("The report has no error, so there is nothing to replay.");
      return 0;
    }
    List<Schedule> schedules =
        errors.stream().map(Finding::schedule).filter(Objects::nonNull).toList();
    boolean realRun =
        errors.stream().anyMatch(finding -> finding.stage().compareTo(Stage.EXPLORE) > 0);
    if (schedules.isEmpty()) {
      out.println("The report's errors have no schedule, so the submission is checked again.");
    }
    Graded graded =
        new Grader(found)
            .grade(
                submission,
                Options.of(!realRun, className)
                    .withReplays(schedules)
                    .withHidden(earlier.extras().stream().anyMatch(Report.ExtraReport::hidden)),
                stage -> {});
    out.print(
        TerminalView.renderFindings(graded.report(), graded.sources(), Terminal.isColoured()));
    out.println(
        switch (graded.report().verdict()) {
          case PASS -> "No longer fails. 'lockmark check' tries all the other scenarios.";
          case FAIL -> "Still fails.";
          case ERROR -> "The replay could not be finished.";
        });
    return graded.report().verdict().exitStatus();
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
