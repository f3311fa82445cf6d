package lockmark.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lockmark.protocol.result.Finding;

/** A class at a glance: how it scored, and which mistakes it made. */
public final class ClassPage {
  private static final int BINS = 10;

  /** The students who made one mistake, and the shortest of their findings. */
  public record Mistake(Finding example, ClassRow exampleOf, List<ClassRow> students) {}

  private ClassPage() {}

  public static String render(String title, List<ClassRow> rows, List<String> warnings) {
    return Pages.shell(
        title, Pages.render("heading.jte", Map.of("title", title)) + sections(rows, warnings));
  }

  /** All but the title. The warnings are sentences about what the instructor should look into. */
  public static String sections(List<ClassRow> rows, List<String> warnings) {
    Map<String, Long> verdicts =
        rows.stream()
            .collect(Collectors.groupingBy(ClassRow::verdict, TreeMap::new, Collectors.counting()));
    return Pages.render(
        "class.jte",
        Map.of(
            "spread",
            Spread.of(rows),
            "rows",
            rows,
            "verdicts",
            verdicts,
            "bins",
            bins(rows),
            "mistakes",
            mistakes(rows),
            "warnings",
            warnings));
  }

  private static List<Plot.Bar> bins(List<ClassRow> rows) {
    int[] counts = new int[BINS];
    for (ClassRow row : rows) {
      if (row.score() != null && row.link() != null && row.maxScore() > 0) {
        counts[Math.max(0, Math.min(BINS - 1, (int) (BINS * row.score() / row.maxScore())))]++;
      }
    }
    int top = Math.max(1, Arrays.stream(counts).max().orElse(0));
    return Arrays.stream(counts)
        .mapToObj(
            count ->
                new Plot.Bar(
                    (Plot.HEIGHT * count + top - 1) / top,
                    count == 0 ? "" : Integer.toString(count)))
        .toList();
  }

  /** The most common first. */
  public static List<Mistake> mistakes(List<ClassRow> rows) {
    Map<String, List<ClassRow>> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            row.firstError()
                .ifPresent(
                    error ->
                        groups
                            .computeIfAbsent(likeness(row, error), key -> new ArrayList<>())
                            .add(row)));
    return groups.values().stream()
        .map(
            students -> {
              ClassRow shortest =
                  Collections.min(students, Comparator.comparingInt(ClassPage::lengthAsExample));
              return new Mistake(shortest.firstError().orElseThrow(), shortest, students);
            })
        .sorted(Comparator.comparingInt(mistake -> -mistake.students().size()))
        .toList();
  }

  private static int lengthAsExample(ClassRow row) {
    int steps = row.firstError().orElseThrow().trace().size();
    return steps == 0 ? Integer.MAX_VALUE : steps;
  }

  /**
   * A recognised slip is told by the end of its hint, which unlike the start has none of the
   * student's names. Those who fail only one of the instructor's tests have that in common.
   */
  private static String likeness(ClassRow row, Finding error) {
    if (row.failedExtra() != null) {
      return row.failedExtra();
    }
    String hint = Objects.requireNonNullElse(error.hint(), "");
    return error.stage() + " " + error.kind() + " " + hint.substring(hint.lastIndexOf(". ") + 1);
  }
}
