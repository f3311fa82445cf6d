package lockmark.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;

/** What the terminal and the page both need to know of a trace. */
public final class Traces {
  private Traces() {}

  /** The gaps of the window that come after that many rows. */
  public static List<Window.Gap> gapsAfter(Finding finding, int rows) {
    Window window = finding.window();
    return window == null
        ? List.of()
        : window.gaps().stream().filter(gap -> gap.afterStep() == rows).toList();
  }

  public static boolean hasSeveralFiles(Finding finding) {
    return Stream.concat(
                Stream.ofNullable(finding.file()),
                TraceStep.unfold(finding.trace()).stream().map(TraceStep::file))
            .filter(Objects::nonNull)
            .distinct()
            .count()
        > 1;
  }

  /** The step's line, and if asked, the name of its file. */
  public static String place(TraceStep step, boolean withFile) {
    String file = step.file();
    if (file == null || step.line() == null) {
      return "";
    }
    return (withFile ? file.substring(file.lastIndexOf('/') + 1) + ":" : "") + step.line();
  }

  /** The finding with every row of its trace shown. */
  static Finding unfolded(Finding finding) {
    Window window = finding.window();
    List<TraceStep> trace = finding.trace();
    return finding
        .withTrace(TraceStep.unfold(trace))
        .withWindow(
            window == null
                ? null
                : new Window(
                    window.text(),
                    window.gaps().stream()
                        .map(
                            gap ->
                                new Window.Gap(
                                    gap.thread(),
                                    TraceStep.unfold(
                                            trace.stream()
                                                .limit(Math.max(0, gap.afterStep()))
                                                .toList())
                                        .size(),
                                    gap.text(),
                                    gap.lines()))
                        .toList(),
                    window.field(),
                    window.tests()));
  }
}
