package lockmark.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;

/** A trace as a table: a column for each thread, and time running down. */
final class TraceView {
  private static final int NARROWEST = 14;

  private TraceView() {}

  static void write(Page page, Finding finding) {
    List<TraceStep> trace = finding.trace();
    Map<Integer, Integer> columns = columns(trace);
    boolean lines = trace.stream().anyMatch(step -> step.line() != null);
    boolean several = Traces.hasSeveralFiles(finding);
    var heading = new StringBuilder();
    columns.forEach(
        (thread, start) ->
            heading.append(" ".repeat(start - heading.length())).append("thread ").append(thread));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        lines ? List.of("step", "line", heading.toString()) : List.of("step", heading.toString()));
    for (int i = 0; i <= trace.size(); i++) {
      for (Window.Gap gap : Traces.gapsAfter(finding, i)) {
        String text = "--- " + gap.text() + " ---";
        rows.add(lines ? List.of(">", "", text) : List.of(">", text));
      }
      if (i < trace.size()) {
        TraceStep step = trace.get(i);
        String number =
            (step.repeats() ? "* " : "") + (step.folded() != null ? "+ " : "") + (i + 1);
        String event = " ".repeat(columns.getOrDefault(step.thread(), 0)) + step.event();
        rows.add(
            lines ? List.of(number, Traces.place(step, several), event) : List.of(number, event));
      }
    }
    page.table(2, lines ? 2 : 1, rows);
    if (trace.stream().anyMatch(TraceStep::repeats)) {
      page.line("  * repeats");
    }
    if (trace.stream().anyMatch(step -> step.folded() != null)) {
      page.line("  + folded; --full-trace shows all " + TraceStep.unfold(trace).size() + " steps");
    }
  }

  /**
   * Where each thread's column starts. A row has one entry, so on a narrow page columns can
   * overlap.
   */
  private static Map<Integer, Integer> columns(List<TraceStep> trace) {
    Map<Integer, Integer> widths = new TreeMap<>();
    trace.forEach(
        step ->
            widths.merge(step.thread(), Math.max(NARROWEST, step.event().length() + 2), Math::max));
    int room = Page.WIDTH - NARROWEST - Collections.max(widths.values());
    int widest = Math.max(NARROWEST, room / Math.max(1, widths.size() - 1));
    Map<Integer, Integer> starts = new TreeMap<>();
    int start = 0;
    for (Map.Entry<Integer, Integer> width : widths.entrySet()) {
      starts.put(width.getKey(), start);
      start += Math.min(width.getValue(), widest);
    }
    return starts;
  }
}
