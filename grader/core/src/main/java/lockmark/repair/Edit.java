package lockmark.repair;

import java.util.ArrayList;
import java.util.List;
import lockmark.intake.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A change to one file that may mend it.
 *
 * @param slip the sort of change
 * @param text what to do, as a sentence
 * @param splices in the order of the text, and apart from each other
 * @param host the method whose body holds all of the change, if there is one
 */
public record Edit(
    String file, int line, String slip, String text, List<Splice> splices, @Nullable Host host) {
  private static final int CONTEXT = 2;

  /** The characters from {@code start} to before {@code end} give way to the text. */
  public record Splice(int start, int end, String text) {}

  /**
   * A method of the unedited file.
   *
   * @param head what a private copy of it needs before its name
   * @param nameEnd where its parameters begin
   */
  public record Host(String head, String name, int nameEnd, int end) {}

  public List<SourceFile> applyTo(List<SourceFile> sources) {
    return sources.stream()
        .map(
            source ->
                source.path().equals(file) ? new SourceFile(file, applyTo(source.text())) : source)
        .toList();
  }

  String applyTo(String original) {
    var changed = new StringBuilder(original);
    for (int i = splices.size() - 1; i >= 0; i--) {
      changed.replace(splices.get(i).start(), splices.get(i).end(), splices.get(i).text());
    }
    return changed.toString();
  }

  /** The change as a unified diff with one hunk. */
  public String patch(List<SourceFile> sources) {
    String original =
        sources.stream()
            .filter(source -> source.path().equals(file))
            .findFirst()
            .orElseThrow()
            .text();
    List<String> before = original.lines().toList();
    List<String> after = applyTo(original).lines().toList();
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    int first = Math.max(0, head - CONTEXT);
    int beyond = Math.max(0, tail - CONTEXT);
    List<String> lines = new ArrayList<>(List.of("--- a/" + file, "+++ b/" + file));
    lines.add(
        "@@ -"
            + (first + 1)
            + ","
            + (before.size() - beyond - first)
            + " +"
            + (first + 1)
            + ","
            + (after.size() - beyond - first)
            + " @@");
    before.subList(first, head).forEach(line -> lines.add(" " + line));
    before.subList(head, before.size() - tail).forEach(line -> lines.add("-" + line));
    after.subList(head, after.size() - tail).forEach(line -> lines.add("+" + line));
    before
        .subList(before.size() - tail, before.size() - beyond)
        .forEach(line -> lines.add(" " + line));
    return String.join("\n", lines) + "\n";
  }
}
