package lockmark.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Details;

/** The parts of one file around its unreached lines. */
public record ShadedSource(String file, List<Row> rows) {
  private static final int CONTEXT = 3;
  private static final int LONGEST_LINE = 300;

  /** A line with its number, or the mark of a gap. */
  public record Row(String text, boolean unreached) {}

  static List<ShadedSource> of(List<Details.Line> unreached, List<SourceFile> sources) {
    return sources.stream()
        .map(source -> of(unreached, source))
        .filter(shaded -> !shaded.rows().isEmpty())
        .toList();
  }

  private static ShadedSource of(List<Details.Line> unreached, SourceFile source) {
    NavigableSet<Integer> shaded =
        unreached.stream()
            .filter(line -> line.file().equals(source.path()))
            .map(Details.Line::line)
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> lines = source.text().lines().toList();
    List<Row> rows = new ArrayList<>();
    int last = 0;
    for (int number = 1; number <= lines.size(); number++) {
      if (!shaded.subSet(number - CONTEXT, true, number + CONTEXT, true).isEmpty()) {
        if (last > 0 && last < number - 1) {
          rows.add(new Row("   ...", false));
        }
        String text = lines.get(number - 1);
        rows.add(
            new Row(
                String.format(
                    Locale.ROOT,
                    "%4d  %s",
                    number,
                    text.substring(0, Math.min(text.length(), LONGEST_LINE))),
                shaded.contains(number)));
        last = number;
      }
    }
    return new ShadedSource(source.path(), rows);
  }
}
