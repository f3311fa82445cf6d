package lockmark.view;

import java.util.ArrayList;
import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** A trace as a table: a column for each thread, and time running down. */
final class TraceView {
  private TraceView() {}

  static void write(Page page, Finding finding) {
    List<TraceStep> trace = finding.trace();
    List<Integer> threads = trace.stream().map(TraceStep::thread).distinct().sorted().toList();
    boolean lines = trace.stream().anyMatch(step -> step.line() != null);
    List<List<String>> rows = new ArrayList<>();
    List<String> header = new ArrayList<>(lines ? List.of("step", "line") : List.of("step"));
    int numeric = header.size();
    threads.forEach(thread -> header.add("thread " + thread));
    rows.add(header);
    for (TraceStep step : trace) {
      List<String> row = new ArrayList<>(List.of((step.repeats() ? "* " : "") + rows.size()));
      if (lines) {
        row.add(place(step, finding.file()));
      }
      threads.forEach(thread -> row.add(thread == step.thread() ? step.event() : ""));
      rows.add(row);
    }
    page.table(2, numeric, rows);
    if (trace.stream().anyMatch(TraceStep::repeats)) {
      page.line("  * repeats");
    }
  }

  private static String place(TraceStep step, @Nullable String mainFile) {
    String file = step.file();
    if (file == null || step.line() == null) {
      return "";
    }
    return (file.equals(mainFile) ? "" : file.substring(file.lastIndexOf('/') + 1) + ":")
        + step.line();
  }
}
