package lockmark.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.report.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code benchmark one-core}. */
@Command(
    name = "one-core",
    description =
        "Time 'check --quick' of each reference on one core, and compare its report with that from all cores. Needs taskset.")
final class OneCoreCommand implements Callable<Integer> {
  @Mixin AssignmentChoice selection = new AssignmentChoice();

  private final PrintWriter out;

  OneCoreCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Checked.prepare();
    int status = 0;
    for (Assignment assignment : selection.assignments()) {
      String folder = assignment.folder().toString();
      Checked one = Checked.of(List.of("taskset", "-c", "0"), folder, assignment.reference(), true);
      Checked all = Checked.of(List.of(), folder, assignment.reference(), true);
      boolean same = withoutTimes(one).equals(withoutTimes(all));
      out.printf(
          Locale.ROOT,
          "%-26s one core %5.1f s %4d MB   all cores %5.1f s %4d MB   %s%n",
          assignment.id(),
          one.run().seconds(),
          one.run().peakMegabytes(),
          all.run().seconds(),
          all.run().peakMegabytes(),
          same ? one.report().verdict() : "THE REPORTS DIFFER");
      status |= same && one.report().verdict() == Verdict.PASS ? 0 : 1;
    }
    return status;
  }

  private static String withoutTimes(Checked checked) {
    return checked.run().output().replaceAll("\"millis\": \\d+", "");
  }
}
