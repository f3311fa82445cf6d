package lockmark.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Sample;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.TraceStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "traces", description = "Checks that the traces of the wrong samples are short.")
final class TracesCommand implements Callable<Integer> {
  private static final int MEDIAN = 15;
  private static final int LONGEST = 40;

  @Mixin final AssignmentChoice selection = new AssignmentChoice();

  private final PrintWriter out;

  TracesCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    SandboxPool.keepWarm();
    List<Finding> traced = new ArrayList<>();
    for (Assignment assignment : selection.assignments()) {
      var grader = new Grader(assignment);
      for (Sample sample : Sample.of(assignment)) {
        if (!sample.expected().isEmpty()) {
          grader
              .grade(sample.path(), Options.of(true, null), stage -> {})
              .report()
              .findings()
              .stream()
              .filter(finding -> !finding.trace().isEmpty())
              .forEach(traced::add);
        }
      }
    }
    if (traced.isEmpty()) {
      out.println("no wrong sample has a trace");
      return 0;
    }
    int[] shown = traced.stream().mapToInt(finding -> finding.trace().size()).sorted().toArray();
    int[] opened =
        traced.stream()
            .mapToInt(finding -> TraceStep.unfold(finding.trace()).size())
            .sorted()
            .toArray();
    out.println(
        traced.size()
            + " traces, "
            + traced.stream().filter(finding -> finding.window() != null).count()
            + " with a window");
    out.println("rows as shown: " + summary(shown));
    out.println("rows when opened: " + summary(opened));
    return shown[shown.length / 2] <= MEDIAN && shown[shown.length - 1] <= LONGEST ? 0 : 1;
  }

  private static String summary(int[] sorted) {
    return "median " + sorted[sorted.length / 2] + ", longest " + sorted[sorted.length - 1];
  }
}
