package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.batch.Batch;
import lockmark.batch.ClassSummary;
import lockmark.batch.Outcome;
import lockmark.batch.OutputFolder;
import lockmark.download.Download;
import lockmark.download.Downloads;
import lockmark.download.Submitted;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Attendance;
import lockmark.gradebook.Overrides;
import lockmark.gradebook.RosterReader;
import lockmark.gradebook.Student;
import lockmark.intake.Rejection;
import lockmark.launcher.Isolation;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Options;
import lockmark.report.Verdict;
import lockmark.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark batch}. */
@Command(
    name = "batch",
    description = "Grade a class. Run it again to resume, or to regrade what has changed.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BatchCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "A catalog id, or an assignment's folder.")
  String assignment;

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description =
          "A folder of students, or a bulk download from Canvas, Moodle, Blackboard or Gradescope.")
  Path download;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the grades and reports go.")
  Path folder;

  @Option(names = "--quick", description = "Leave out jcstress and the timed runs.")
  boolean quick;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "A CSV file of the class; adds those who handed in nothing.")
  @Nullable Path roster;

  @Option(
      names = "--moodle-worksheet",
      paramLabel = "FILE",
      description = "Moodle's offline grading worksheet, to be filled in as moodle.csv.")
  @Nullable Path worksheet;

  @Option(
      names = "--fresh-jvm",
      description = "Give each submission a JVM in which no other has run. This is slower.")
  boolean freshJvm;

  @Override
  public Integer call() throws IOException {
    SandboxPool.useFreshJvms(freshJvm);
    PrintWriter err = spec.commandLine().getErr();
    Assignment found = Catalog.installed().find(assignment);
    Download handedIn = read();
    List<Student> students = handedIn.submissions().stream().map(Submitted::student).toList();
    List<Student> missing =
        roster == null
            ? List.of()
            : Attendance.of(RosterReader.read(WrongCall.unlessExists(roster)), students).absent();
    if (worksheet != null) {
      WrongCall.unlessExists(worksheet);
    }
    Isolation.whyNotBubblewrap()
        .ifPresent(
            why ->
                err.println(
                    "warning: other people's code will run without bubblewrap ("
                        + why
                        + "); see docs/security.md"));
    try (var out = new OutputFolder(folder)) {
      if (!out.claim()) {
        throw new WrongCall("another batch is writing to " + folder);
      }
      Map<String, Adjustment> overrides = Overrides.read(out.overrides());
      List<Outcome> outcomes =
          new Batch(found, Options.of(quick, null), out)
              .grade(handedIn.submissions(), new BatchProgress(err, students.size()));
      var summary = new ClassSummary(found, outcomes, missing, overrides);
      summary.write(out, handedIn.unattributed(), worksheet);
      handedIn
          .unattributed()
          .forEach(
              name -> err.println("warning: no student could be found for " + Printable.of(name)));
      summary
          .unusedOverrides()
          .forEach(
              key ->
                  err.println(
                      "warning: overrides.csv names "
                          + Printable.of(key)
                          + ", who is not in this class"));
      tell(handedIn, outcomes, missing.size());
    }
    return 0;
  }

  private Download read() throws IOException {
    Path source = WrongCall.unlessExists(download).toAbsolutePath().normalize();
    if (folder.toAbsolutePath().normalize().startsWith(source)) {
      throw new WrongCall(
          "--out must lie outside " + download + ", or the reports would be taken for submissions");
    } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new WrongCall(folder + " is not a folder");
    }
    try {
      Download read = Downloads.read(download);
      if (read.submissions().isEmpty()) {
        throw new WrongCall(
            download
                + " holds no submission"
                + (read.unattributed().isEmpty()
                    ? ""
                    : ", only such files as " + read.unattributed().get(0)));
      }
      return read;
    } catch (Rejection e) {
      throw new WrongCall(String.valueOf(e.getMessage()));
    }
  }

  private void tell(Download handedIn, List<Outcome> outcomes, int missing) {
    PrintWriter out = spec.commandLine().getOut();
    Function<Verdict, Long> count =
        verdict -> outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
    out.printf(
        "%d submissions (%s), %d of them unchanged since the last run: %d pass, %d fail, %d without a grade; %d missing%n",
        outcomes.size(),
        handedIn.layout(),
        outcomes.stream().filter(Outcome::reused).count(),
        count.apply(Verdict.PASS),
        count.apply(Verdict.FAIL),
        count.apply(Verdict.ERROR),
        missing);
    out.println(
        "Open "
            + folder.resolve("index.html")
            + "; the grades are in "
            + folder.resolve("grades.csv"));
  }
}
