package lockmark.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes and reads grades.csv. */
public final class Gradebooks {
  private static final List<String> COLUMNS =
      Sheet.labels("student verdict score max_score name id late kinds graded_score comment");

  private Gradebooks() {}

  public static String grades(List<Grade> grades) {
    return Csv.text(rows(grades));
  }

  /** With a last column that says, by key, why a row is not matched with the roster. */
  public static String grades(List<Grade> grades, Map<String, String> rosterNotes) {
    List<List<String>> rows = rows(grades);
    rows.get(0).add("roster");
    rows.stream().skip(1).forEach(row -> row.add(rosterNotes.getOrDefault(row.get(0), "")));
    return Csv.text(rows);
  }

  private static List<List<String>> rows(List<Grade> grades) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(COLUMNS));
    for (Grade grade : grades) {
      Student student = grade.student();
      rows.add(
          new ArrayList<>(
              List.of(
                  student.key(),
                  grade.verdict(),
                  Csv.number(score(grade)),
                  Csv.number(grade.maxScore()),
                  student.name(),
                  Objects.requireNonNullElse(student.id(), ""),
                  grade.late() ? "yes" : "no",
                  grade.kinds(),
                  grade.verdict().equals("error") ? "" : Csv.number(grade.gradedScore()),
                  grade.comment())));
    }
    return rows;
  }

  /** The cells of a grades.csv, row by row and by heading. */
  public static List<Map<String, String>> parse(String file, byte[] bytes) {
    Sheet sheet = Sheet.read(file, bytes, COLUMNS, "it is not a grades.csv");
    return sheet.rows().stream()
        .<Map<String, String>>map(
            row -> {
              Map<String, String> cells = new HashMap<>();
              for (int i = 0; i < sheet.header().cells().size(); i++) {
                cells.put(sheet.header().cell(i), row.cell(i));
              }
              return cells;
            })
        .toList();
  }

  /** Our own failure is no grade. A score that differs from the grader's was set by hand. */
  static @Nullable Double score(Grade grade) {
    boolean failed =
        grade.verdict().equals("error") && Objects.equals(grade.score(), grade.gradedScore());
    return failed ? null : grade.score();
  }
}
