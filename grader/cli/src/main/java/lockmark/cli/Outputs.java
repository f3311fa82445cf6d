package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import lockmark.export.Autolab;
import lockmark.export.Classroom50;
import lockmark.export.GitHub;
import lockmark.export.Gradescope;
import lockmark.export.Item;
import lockmark.export.JUnitXml;
import lockmark.export.PrairieLearn;
import lockmark.export.Repository;
import lockmark.export.Sarif;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code check} that write the report for other programs. */
final class Outputs {
  @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML to FILE.")
  @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page that steps through each schedule to FILE.")
  @Nullable Path html;

  @Option(names = "--sarif", paramLabel = "FILE", description = "Write SARIF to FILE.")
  @Nullable Path sarif;

  @Option(names = "--github", description = "Write GitHub Actions' annotations and step summary.")
  boolean github;

  @Option(
      names = "--gradescope",
      paramLabel = "FILE",
      description = "Write Gradescope's results to FILE.")
  @Nullable Path gradescope;

  @Option(
      names = "--classroom50",
      paramLabel = "FILE",
      description = "Write Classroom 50's result to FILE.")
  @Nullable Path classroom50;

  @Option(
      names = "--prairielearn",
      paramLabel = "FILE",
      description = "Write PrairieLearn's results to FILE.")
  @Nullable Path prairieLearn;

  @Option(names = "--autolab", description = "End the output with Autolab's line of scores.")
  boolean autolab;

  @Option(names = "--full-trace", description = "Print every step of a trace, with none folded.")
  boolean fullTrace;

  /** A file that may have been asked for, and how to make its text. */
  private record Format(String option, @Nullable Path file, Function<Graded, String> text) {}

  private List<Format> formats(Path submission) {
    return List.of(
        new Format("--junit", junit, graded -> JUnitXml.of(shown(graded))),
        new Format(
            "--html",
            html,
            graded ->
                ReportPage.render(
                    String.valueOf(submission.toAbsolutePath().normalize().getFileName()),
                    shown(graded))),
        new Format("--sarif", sarif, graded -> Sarif.of(graded, Repository.around(submission))),
        new Format("--gradescope", gradescope, Gradescope::of),
        new Format(
            "--classroom50",
            classroom50,
            graded -> Classroom50.of(graded, System.getenv(), Instant.now())),
        new Format("--prairielearn", prairieLearn, PrairieLearn::of));
  }

  /** Refuses what cannot be written, before any work is done. */
  void check(Path submission, JsonOption json) {
    if (json.replacesText() && (github || autolab)) {
      throw new WrongCall("--json - cannot share standard output with --github or --autolab");
    }
    for (Format format : formats(submission)) {
      if (format.file() != null) {
        OutputFile.check(format.option(), format.file());
      }
    }
  }

  /** On a platform the reader may be the student. */
  boolean isForPlatform() {
    return github || autolab || gradescope != null || classroom50 != null || prairieLearn != null;
  }

  /** What may be shown. */
  Graded shown(Graded graded) {
    return isForPlatform() ? Item.forStudents(graded) : graded;
  }

  /** The text, made safe for the log that it goes to. */
  String forLog(String text) {
    return github || classroom50 != null ? GitHub.inert(text) : text;
  }

  void write(PrintWriter out, Graded graded, Path submission) throws IOException {
    for (Format format : formats(submission)) {
      if (format.file() != null) {
        Files.write(format.file(), format.text().apply(graded).getBytes(UTF_8));
      }
    }
    if (github) {
      out.print(GitHub.annotations(graded, Repository.around(submission)));
      String summary = System.getenv("GITHUB_STEP_SUMMARY");
      if (summary != null && !summary.isEmpty()) {
        Files.write(
            Path.of(summary),
            GitHub.summary(graded).getBytes(UTF_8),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    }
    if (autolab) {
      out.print(Autolab.of(graded));
    }
  }
}
