package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.batch.Batch;
import lockmark.batch.ClassList;
import lockmark.batch.ClassSummary;
import lockmark.batch.Imports;
import lockmark.batch.OutputFolder;
import lockmark.batch.StudentSummary;
import lockmark.download.Download;
import lockmark.download.Downloads;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.CanvasColumn;
import lockmark.gradebook.Overrides;
import lockmark.gradebook.Roster;
import lockmark.gradebook.RosterReader;
import lockmark.gradebook.Worksheet;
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
      names = "--no-repairs",
      description = "Save the time of looking for repairs that earn no points.")
  boolean noRepairs;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description =
          "The class, as CSV or .xlsx: gives names and ids, and adds those who handed in nothing.")
  @Nullable Path roster;

  @Option(
      names = "--moodle-worksheet",
      paramLabel = "FILE",
      description = "Moodle's offline grading worksheet, to be filled in as moodle.csv.")
  @Nullable Path worksheet;

  @Option(
      names = "--canvas-column",
      paramLabel = "NAME",
      description = "The title or id of the assignment in Canvas that canvas.csv fills.")
  @Nullable String canvasColumn;

  @Option(
      names = "--canvas-points",
      paramLabel = "N",
      description = "That assignment's points in Canvas, to which the scores are scaled.")
  @Nullable Double canvasPoints;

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
    Roster listed = roster == null ? null : RosterReader.read(WrongCall.unlessExists(roster));
    ClassList members = ClassList.of(handedIn, listed);
    Imports imports = imports(found, members);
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
      List<String> warnings = new ArrayList<>(found.warnings());
      warnings.addAll(members.warnings());
      Map<String, Adjustment> overrides = overrides(out, found, members, warnings);
      if (listed != null) {
        listed
            .skipped()
            .forEach(row -> err.println("left out of the roster: " + Printable.of(row.describe())));
      }
      Warnings.print(err, warnings);
      List<StudentSummary> outcomes =
          new Batch(found, Options.of(quick, null), !noRepairs, out)
              .grade(members.submissions(), new BatchProgress(err, members.submissions().size()));
      Warnings.print(
          err, new ClassSummary(found, members, outcomes, overrides).write(out, imports, warnings));
      tell(handedIn, outcomes, members.students().size() - outcomes.size());
    }
    return 0;
  }

  /** Refuses what cannot be used, before any work is done. */
  private Imports imports(Assignment found, ClassList members) {
    if (canvasPoints != null && !(canvasPoints > 0 && canvasPoints < 1e9)) {
      throw new WrongCall("--canvas-points must be a number above 0");
    } else if (canvasColumn != null && canvasColumn.isBlank()) {
      throw new WrongCall("--canvas-column needs a title or an id");
    }
    CanvasColumn column = CanvasColumn.find(canvasColumn, found.title(), roster);
    Worksheet sheet = worksheet == null ? null : Worksheet.read(WrongCall.unlessExists(worksheet));
    if (sheet != null) {
      sheet.requireSomeOf(members.students());
    }
    return new Imports(
        canvasPoints == null ? column : new CanvasColumn(column.heading(), canvasPoints),
        sheet,
        worksheet);
  }

  private Map<String, Adjustment> overrides(
      OutputFolder out, Assignment found, ClassList members, List<String> warnings)
      throws IOException {
    Overrides overrides = out.overrides();
    String last = out.assignment().orElse(found.id());
    if (!last.equals(found.id()) && !overrides.rows().isEmpty()) {
      throw new WrongCall(
          "%s was written for the assignment %s. Give %s another --out or, if they are the same, move that file away for one run"
              .formatted(overrides.file(), last, found.id()));
    }
    out.setAssignment(found.id());
    warnings.addAll(overrides.warnings());
    return overrides.byKey(members.students(), warnings::add);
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

  private void tell(Download handedIn, List<StudentSummary> outcomes, int missing) {
    PrintWriter out = spec.commandLine().getOut();
    Function<Verdict, Long> count =
        verdict -> outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
    out.printf(
        "%d submissions (%s), %d of them unchanged since the last run: %d pass, %d fail, %d without a grade; %d missing%n",
        outcomes.size(),
        handedIn.layout(),
        outcomes.stream().filter(StudentSummary::reused).count(),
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
