package lockmark.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Repair;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;
import lockmark.view.Page.Ink;
import org.jspecify.annotations.Nullable;

/** One finding: what broke, where, how it happened, why that is wrong, and what to try. */
final class FindingView {
  private static final int MAX_SOURCE = 160;
  private static final int MOST_WINDOW_LINES = 5;
  private static final int HEADER_OF_A_PATCH = 3;

  private FindingView() {}

  static void write(Page page, Finding finding, List<SourceFile> sources) {
    String label = finding.severity() + "[" + finding.kind() + "]";
    page.add(finding.fails() ? Ink.RED : Ink.YELLOW, label).add(Ink.PLAIN, ": ");
    List<String> lines = finding.message().lines().toList();
    page.paragraph(label.length() + 2, 2, lines.isEmpty() ? "" : lines.get(0));
    lines.stream().skip(1).forEach(line -> page.line("  " + line));
    page.line("");
    if (finding.file() != null) {
      String place = finding.file() + (finding.line() == null ? "" : ":" + finding.line());
      page.add(Ink.BOLD, "  " + place)
          .line("   " + sourceLine(sources, finding.file(), finding.line()));
      page.line("");
    }
    if (finding.window() != null) {
      window(page, finding.window(), sources);
    }
    if (!finding.trace().isEmpty()) {
      TraceView.write(page, finding);
      page.line("");
    }
    if (finding.explanation() != null) {
      page.paragraph(finding.explanation());
    }
    if (finding.hint() != null) {
      page.paragraph("hint: " + finding.hint());
    }
    if (finding.explanation() != null || finding.hint() != null) {
      page.line("");
    }
    if (finding.repair() != null) {
      repair(page, finding.repair());
    }
  }

  private static void window(Page page, Window window, List<SourceFile> sources) {
    String label = "  window: ";
    page.add(Ink.BOLD, label).paragraph(label.length(), 2, window.text());
    boolean several = window.lines().stream().map(Window.Lines::file).distinct().count() > 1;
    List<List<String>> rows = new ArrayList<>();
    for (Window.Lines span : window.lines()) {
      IntFunction<List<String>> row =
          line ->
              List.of(
                  Traces.place(new TraceStep(0, span.file(), line, ""), several),
                  "| " + sourceLine(sources, span.file(), line));
      if ((long) span.last() - span.first() < MOST_WINDOW_LINES) {
        IntStream.rangeClosed(span.first(), span.last()).mapToObj(row).forEach(rows::add);
      } else {
        rows.addAll(List.of(row.apply(span.first()), List.of("", "| ..."), row.apply(span.last())));
      }
    }
    page.table(4, 1, rows);
    page.line("");
  }

  private static void repair(Page page, Repair repair) {
    String label = repair.hidden() ? "  repair, not shown to the student: " : "  repair: ";
    page.add(Ink.BOLD, label)
        .paragraph(
            label.length(),
            2,
            "at "
                + repair.file()
                + ":"
                + repair.line()
                + ", "
                + repair.edit()
                + ". With that the quick check passes.");
    repair
        .patch()
        .lines()
        .skip(HEADER_OF_A_PATCH)
        .forEach(
            line ->
                page.add(
                        line.startsWith("+")
                            ? Ink.GREEN
                            : line.startsWith("-") ? Ink.RED : Ink.FAINT,
                        "    " + line.stripTrailing())
                    .line(""));
    page.line("");
  }

  private static String sourceLine(List<SourceFile> sources, String file, @Nullable Integer line) {
    if (line == null || line < 1) {
      return "";
    }
    return sources.stream()
        .filter(source -> source.path().equals(file))
        .flatMap(source -> source.text().lines().skip(line - 1))
        .findFirst()
        .map(String::strip)
        .map(text -> text.length() > MAX_SOURCE ? text.substring(0, MAX_SOURCE) + " ..." : text)
        .orElse("");
  }
}
