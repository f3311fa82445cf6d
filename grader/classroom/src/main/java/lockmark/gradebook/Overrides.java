package lockmark.gradebook;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lockmark.text.Suggestions;

/** The file in which an instructor sets scores by hand. */
public record Overrides(String file, List<Row> rows, List<String> warnings) {
  public static final String TEMPLATE = "student,score,comment\n";

  private static final List<String> STUDENT = List.of("student", "key", "id", "login", "email");
  private static final List<String> SCORE = List.of("score", "points", "grade");
  private static final List<String> COMMENT = List.of("comment", "comments", "reason");
  private static final String EXPECTED = "the columns are student, score and comment";

  /** One override, and the student as the instructor named them. */
  public record Row(int line, String student, Adjustment adjustment) {}

  /** See {@link #read(String, byte[])}. */
  public static Overrides read(Path file) {
    return read(file.toString(), Sheet.bytes(file));
  }

  /** A row with neither score nor comment is passed over. */
  public static Overrides read(String file, byte[] bytes) {
    List<String> known = Stream.of(STUDENT, SCORE, COMMENT).flatMap(List::stream).toList();
    Sheet sheet = Sheet.read(file, bytes, known, EXPECTED);
    int student = sheet.column(STUDENT);
    int score = sheet.column(SCORE);
    int comment = sheet.column(COMMENT);
    if (student < 0 || score < 0) {
      throw sheet.problem(sheet.header(), "a column is missing; " + EXPECTED);
    }
    List<String> warnings = new ArrayList<>(sheet.warnings());
    for (String heading : sheet.header().cells()) {
      if (comment < 0 && !Suggestions.didYouMean(heading, List.of("comment")).isEmpty()) {
        warnings.add(file + ": the column '" + heading + "' is not read; did you mean 'comment'?");
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      sheet.requireFit(row);
      // The quote is what grades.csv puts before a key that looks like a formula.
      String key =
          Normalizer.normalize(row.cell(student), Normalizer.Form.NFC).replaceFirst("^['#]", "");
      String split = row.cell(score) + sheet.separator() + row.cell(score + 1);
      if (row.cell(score).isEmpty() && row.cell(comment).isEmpty()) {
        continue;
      } else if (key.isEmpty() || row.cell(score).isEmpty()) {
        throw sheet.problem(row, "the " + (key.isEmpty() ? "student" : "score") + " is missing");
      } else if (split.matches("\\d+,\\d+")
          && (comment == score + 1 || sheet.header().cell(score + 1).isEmpty())) {
        throw sheet.problem(
            row,
            "'"
                + split
                + "' may be one score, or a score and a comment; use a decimal point, or words in the comment");
      }
      rows.add(
          new Row(row.line(), key, new Adjustment(sheet.points(row, score), row.cell(comment))));
    }
    return new Overrides(file, List.copyOf(rows), List.copyOf(warnings));
  }

  /** Whichever of two files has rows. It is refused if both have. */
  public Overrides or(Overrides other) {
    if (!rows.isEmpty() && !other.rows.isEmpty()) {
      throw new SheetException(
          file, other.file + " has overrides too; keep them in one of the two");
    }
    return rows.isEmpty() ? other : this;
  }

  /**
   * The overrides by key. A row may name a student by key, id, login, address or name, so that it
   * still holds when a key changes, as when one who was missing hands in.
   *
   * @param warn told of each row that names nobody
   * @throws SheetException if a row fits several students, or a student has several rows
   */
  public Map<String, Adjustment> byKey(List<Student> students, Consumer<String> warn) {
    List<Map<String, List<Student>>> indexes =
        Stream.<Function<Student, Set<String>>>of(
                s -> Marks.of(s.key()),
                s -> Marks.of(s.id(), s.sisId()),
                s -> Marks.of(s.login(), s.email()),
                s -> Marks.of(s.name(), HandIns.localPart(s.login()), HandIns.localPart(s.email())))
            .map(marks -> index(students, marks))
            .toList();
    Map<String, List<Student>> byExactKey = index(students, s -> Set.of(s.key()));
    Map<String, Row> taken = new HashMap<>();
    Map<String, Adjustment> adjustments = new HashMap<>();
    for (Row row : rows) {
      // Of two folders whose names differ only in case, one has a mended key.
      List<Student> fitting =
          Stream.concat(
                  Stream.of(row.student(), Keys.mended(row.student())).map(byExactKey::get),
                  Marks.of(row.student()).stream()
                      .flatMap(mark -> indexes.stream().map(index -> index.get(mark))))
              .filter(found -> found != null)
              .findFirst()
              .orElse(List.of());
      if (fitting.isEmpty()) {
        warn.accept(
            "%s, line %d, names %s, who is not in this class%s"
                .formatted(
                    file,
                    row.line(),
                    row.student(),
                    Suggestions.didYouMean(row.student(), byExactKey.keySet())));
        continue;
      } else if (fitting.size() > 1) {
        throw new SheetException(
            file,
            row.line(),
            "'%s' may be %s; write one of those"
                .formatted(
                    row.student(),
                    fitting.stream().map(Student::key).sorted().collect(joining(" or "))));
      }
      String key = fitting.get(0).key();
      Row earlier = taken.put(key, row);
      if (earlier != null) {
        throw new SheetException(
            file,
            row.line(),
            key + " has an override already, on line " + earlier.line() + "; keep one of the two");
      }
      adjustments.put(key, row.adjustment());
    }
    return adjustments;
  }

  private static Map<String, List<Student>> index(
      List<Student> students, Function<Student, Set<String>> marks) {
    Map<String, List<Student>> index = new HashMap<>();
    for (Student student : students) {
      marks
          .apply(student)
          .forEach(m -> index.computeIfAbsent(m, k -> new ArrayList<>()).add(student));
    }
    return index;
  }
}
