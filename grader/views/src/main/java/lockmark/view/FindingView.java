package lockmark.view;

import java.util.List;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.view.Page.Ink;
import org.jspecify.annotations.Nullable;

/** One finding: what broke, where, how it happened, why that is wrong, and what to try. */
final class FindingView {
  private static final int MAX_SOURCE = 160;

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
