package lockmark.view;

import java.util.List;
import lockmark.protocol.result.Details;

/** A task graph in text: a row for each thread, with time running to the right. */
final class TaskGraphView {
  private static final int COLUMNS = 64;
  private static final int MOST_ROWS = 12;

  private TaskGraphView() {}

  static void write(Page page, Details.TaskGraph graph) {
    page.paragraph(graph.summary());
    page.line("");
    List<Integer> threads = graph.threads();
    for (int thread : threads.subList(0, Math.min(threads.size(), MOST_ROWS))) {
      page.line("  " + Page.pad("thread " + thread, 11) + "|" + row(graph, thread) + "|");
    }
    if (threads.size() > MOST_ROWS) {
      page.line("  and " + (threads.size() - MOST_ROWS) + " more threads");
    }
    page.line("  " + Page.pad("", 12) + "time ->   # running   : running a part of the time");
    page.line("");
  }

  private static String row(Details.TaskGraph graph, int thread) {
    var row = new StringBuilder();
    double width = (double) graph.span() / COLUMNS;
    for (int column = 0; column < COLUMNS; column++) {
      double running = 0;
      for (Details.Stretch stretch : graph.stretches()) {
        if (stretch.thread() == thread) {
          running +=
              Math.max(
                  0,
                  Math.min((double) stretch.to(), (column + 1) * width)
                      - Math.max((double) stretch.from(), column * width));
        }
      }
      row.append(running > width / 2 ? '#' : running > 0 ? ':' : ' ');
    }
    return row.toString();
  }
}
