package lockmark.service.site;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.service.http.Visit;
import org.jspecify.annotations.Nullable;

/**
 * What changed in one file between two attempts.
 *
 * @param lines empty if the file is too long to compare
 */
public record FileDiff(String path, List<Line> lines) {
  private static final int CONTEXT = 3;

  /**
   * One line, or a gap where unchanged ones are left out.
   *
   * @param change {@code same}, {@code removed}, {@code added} or {@code gap}
   * @param number in the newer file, or for a removed line in the older
   */
  public record Line(String change, int number, String text) {}

  /**
   * The files that differ. Files are paired by name, since the folders around them often change.
   */
  static List<FileDiff> between(List<SourceFile> older, List<SourceFile> newer) {
    boolean lone = older.size() == 1 && newer.size() == 1;
    Map<String, List<String>> before = byName(older, lone ? newer.get(0).path() : null);
    Map<String, List<String>> after = byName(newer, lone ? newer.get(0).path() : null);
    List<FileDiff> diffs = new ArrayList<>();
    int room = 2 * SourceView.MOST_LINES;
    for (String name :
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      List<String> old = before.getOrDefault(name, List.of());
      List<String> now = after.getOrDefault(name, List.of());
      if (!old.equals(now)) {
        boolean fits = old.size() + now.size() <= room;
        room -= fits ? old.size() + now.size() : 0;
        diffs.add(new FileDiff(name, fits ? lines(old, now) : List.of()));
      }
    }
    return diffs;
  }

  private static Map<String, List<String>> byName(List<SourceFile> sources, @Nullable String only) {
    Function<SourceFile, String> name =
        source -> source.path().substring(source.path().lastIndexOf('/') + 1);
    Map<String, Long> uses = sources.stream().collect(groupingBy(name, counting()));
    return sources.stream()
        .collect(
            toMap(
                source ->
                    only != null
                        ? only
                        : uses.getOrDefault(name.apply(source), 0L) == 1
                            ? name.apply(source)
                            : source.path(),
                source -> source.text().lines().toList()));
  }

  private static List<Line> lines(List<String> old, List<String> now) {
    List<Line> lines = new ArrayList<>();
    // This algorithm gives one change as many small ones, so added lines wait for the change's end.
    int added = 0;
    int next = 0;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(old, now, new MyersDiffWithLinearSpace<String>()).getDeltas()) {
      int start = delta.getTarget().getPosition();
      if (start > next) {
        add(lines, "added", now, added, next);
        addUnchanged(lines, now, next, start, true);
        added = start;
      }
      add(
          lines,
          "removed",
          old,
          delta.getSource().getPosition(),
          delta.getSource().getPosition() + delta.getSource().size());
      next = start + delta.getTarget().size();
    }
    add(lines, "added", now, added, next);
    addUnchanged(lines, now, next, now.size(), false);
    return lines;
  }

  private static void addUnchanged(
      List<Line> lines, List<String> text, int from, int to, boolean changeFollows) {
    int head = Math.min(to, from + (lines.isEmpty() ? 0 : CONTEXT));
    int tail = Math.max(head, to - (changeFollows ? CONTEXT : 0));
    add(lines, "same", text, from, head);
    if (tail > head) {
      lines.add(new Line("gap", 0, Visit.count(tail - head, "unchanged line")));
    }
    add(lines, "same", text, tail, to);
  }

  private static void add(List<Line> lines, String change, List<String> text, int from, int to) {
    IntStream.range(from, to).forEach(i -> lines.add(new Line(change, i + 1, text.get(i))));
  }
}
