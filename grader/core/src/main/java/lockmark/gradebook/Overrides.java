package lockmark.gradebook;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The file in which an instructor sets scores by hand. */
public final class Overrides {
  public static final String TEMPLATE = "student,score,comment\n";

  private static final List<String> STUDENT = List.of("student", "key");
  private static final List<String> SCORE = List.of("score", "points", "grade");
  private static final List<String> COMMENT = List.of("comment", "comments", "reason");
  private static final String EXPECTED = "the columns are student, score and comment";

  private Overrides() {}

  /** By student key, in any letter case. A row with neither score nor comment is passed over. */
  public static Map<String, Adjustment> read(Path file) {
    List<String> known = Stream.of(STUDENT, SCORE, COMMENT).flatMap(List::stream).toList();
    Sheet sheet = Sheet.read(file.toString(), Sheet.bytes(file), known, EXPECTED);
    int student = sheet.column(STUDENT);
    int score = sheet.column(SCORE);
    int comment = sheet.column(COMMENT);
    if (student < 0 || score < 0) {
      throw sheet.problem(sheet.header(), "a column is missing; " + EXPECTED);
    }
    Map<String, Adjustment> adjustments = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Sheet.Row row : sheet.rows()) {
      sheet.requireFit(row);
      String key = java.text.Normalizer.normalize(row.cell(student), java.text.Normalizer.Form.NFC);
      String split = row.cell(score) + sheet.separator() + row.cell(score + 1);
      if (row.cell(score).isEmpty() && row.cell(comment).isEmpty()) {
        continue;
      } else if (key.isEmpty() || row.cell(score).isEmpty()) {
        throw sheet.problem(row, "the " + (key.isEmpty() ? "student" : "score") + " is missing");
      } else if (comment == score + 1 && split.matches("\\d+,\\d+")) {
        throw sheet.problem(
            row,
            "'"
                + split
                + "' may be one score, or a score and a comment; use a decimal point, or words in the comment");
      }
      if (adjustments.put(key, new Adjustment(sheet.points(row, score), row.cell(comment)))
          != null) {
        throw sheet.problem(row, key + " has an override already; keep one of the two");
      }
    }
    return Collections.unmodifiableMap(adjustments);
  }
}
