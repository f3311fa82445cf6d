package lockmark.gradebook;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The files for Moodle that can be made without its own worksheet. They are in English. */
public final class MoodleImport {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT).withZone(ZoneOffset.UTC);

  private MoodleImport() {}

  /**
   * A grading worksheet, from the participant numbers. It has no column of feedback, whose empty
   * cells would erase what Moodle has. A class without such numbers gets a file for the gradebook's
   * own import, in which the teacher chooses the columns.
   */
  public static String grades(List<Grade> grades, Instant now) {
    boolean numbered = isNumbered(grades);
    return text(grades, numbered, !numbered, now);
  }

  /** A second worksheet with the rows that have a comment, if {@link #grades} leaves any out. */
  public static Optional<String> feedback(List<Grade> grades, Instant now) {
    List<Grade> commented = grades.stream().filter(grade -> !grade.comment().isEmpty()).toList();
    return isNumbered(commented) ? Optional.of(text(commented, true, true, now)) : Optional.empty();
  }

  /**
   * For the column "Last modified (grade)". Moodle skips a row if its own grade is newer than this,
   * or if PHP cannot read it, as with "-" and with Moodle's own dates in most languages.
   */
  static String time(Instant now) {
    return TIME.format(now);
  }

  private static boolean isNumbered(List<Grade> grades) {
    return grades.stream().anyMatch(grade -> HandIns.isParticipant(grade.student().id()));
  }

  private static String text(List<Grade> grades, boolean numbered, boolean feedback, Instant now) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            numbered ? "Identifier" : "ID number",
            "Full name",
            "Grade",
            "Maximum Grade",
            "Last modified (grade)",
            "Feedback comments",
            "Email address"));
    for (Grade grade : grades) {
      Student student = grade.student();
      Double score = Gradebooks.score(grade);
      if (score != null && numbered == HandIns.isParticipant(student.id())) {
        rows.add(
            List.of(
                Stream.of(numbered ? null : student.sisId(), student.id())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(student.key()),
                student.name(),
                // Moodle skips a grade over the maximum.
                Csv.number(numbered ? Math.min(score, grade.maxScore()) : score),
                Csv.number(grade.maxScore()),
                time(now),
                grade.comment(),
                Objects.requireNonNullElse(student.email(), "")));
      }
    }
    boolean addresses = !numbered && grades.stream().anyMatch(g -> g.student().email() != null);
    int width = addresses ? 7 : feedback ? 6 : 5;
    return Csv.text(rows.stream().map(row -> row.subList(0, width)).toList());
  }
}
