package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.export.JUnitXml;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.text.Printable;
import lockmark.view.TerminalView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark check}. */
@Command(name = "check", description = "Grade one submission.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin JsonOption json;

  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "A catalog id, or an assignment's folder.")
  String assignment;

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "A .java file, a folder or an archive.")
  Path submission;

  @Option(names = "--quick", description = "Leave out jcstress and the timed runs.")
  boolean quick;

  @Option(
      names = "--all",
      description = "Run jcstress and the timed runs even after the explorer has found a fault.")
  boolean allStages;

  @Option(names = "--show-output", description = "Show the start of what the submission printed.")
  boolean showOutput;

  @Option(
      names = "--hidden",
      description =
          "Also run the assignment's hidden tests. The report is then not for the student.")
  boolean hidden;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML to FILE.")
  @Nullable Path junit;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The class to grade, if several fit.")
  @Nullable String className;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    json.check();
    if (junit != null) {
      OutputFile.check("--junit", junit);
    }
    Assignment found = Catalog.installed().find(assignment);
    WrongCall.unlessExists(submission);
    Graded graded =
        new Grader(found)
            .grade(
                submission,
                Options.of(quick, className).withAllStages(allStages).withHidden(hidden),
                stage -> Terminal.progress(err, "checking: " + stage + " ..."));
    Terminal.progress(err, "");
    if (!json.replacesText()) {
      out.print(showOutput ? TerminalView.renderOutput(graded.report()) : "");
      out.print(TerminalView.render(graded.report(), graded.sources(), Terminal.isColoured()));
      if (graded.report().findings().stream()
          .anyMatch(finding -> finding.fails() && finding.schedule() != null)) {
        String saving = json.isWanted() ? "" : "save the report with --json report.json, then: ";
        out.println(
            Printable.of(
                "replay: "
                    + saving
                    + "lockmark replay "
                    + (json.isWanted() ? json.target : "report.json")
                    + " "
                    + submission));
      }
    }
    json.write(out, graded.report());
    if (junit != null) {
      Files.writeString(junit, JUnitXml.of(graded));
    }
    return graded.report().verdict().exitStatus();
  }
}
