package lockmark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lockmark.assignment.Catalog;
import lockmark.report.Report;
import lockmark.report.ReportJson;

/** One run of {@code lockmark check}, from the launcher's start to its exit. */
record Checked(Measured run, Report report) {
  /**
   * Checks a submission.
   *
   * @param prefix a command to run it under, such as {@code taskset}
   */
  static Checked of(List<String> prefix, String assignment, Path submission, boolean quick)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(
        List.of(
            Catalog.installed().launcher().toString(),
            "check",
            assignment,
            submission.toString(),
            "--json",
            "-"));
    if (quick) {
      command.add("--quick");
    }
    Measured run = Measured.run(command);
    return new Checked(run, ReportJson.read(run.output().getBytes(UTF_8)));
  }

  /** Lets the launcher build and record its classes, so that no measured run has to. */
  static void prepare() throws IOException, InterruptedException {
    Measured.run(List.of(Catalog.installed().launcher().toString(), "prepare"));
  }
}
