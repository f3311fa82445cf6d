package lockmark.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text of grades.csv and of the files that gradebooks import. */
public final class Gradebooks {
  private Gradebooks() {}

  public static String grades(List<Grade> grades) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "student",
            "verdict",
            "score",
            "max_score",
            "name",
            "id",
            "late",
            "kinds",
            "graded_score",
            "comment"));
    for (Grade grade : grades) {
      Student student = grade.student();
      rows.add(
          List.of(
              student.key(),
              grade.verdict(),
              Csv.number(score(grade)),
              Csv.number(grade.maxScore()),
              student.name(),
              id(student),
              grade.late() ? "yes" : "no",
              grade.kinds(),
              grade.verdict().equals("error") ? "" : Csv.number(grade.gradedScore()),
              grade.comment()));
    }
    return Csv.text(rows);
  }

  /** Those without a grade are left out, since an empty cell would erase what Canvas has. */
  public static String canvas(String assignmentTitle, List<Grade> grades) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", assignmentTitle));
    rows.add(
        List.of(
            "Points Possible",
            "",
            "",
            "",
            "",
            Csv.number(grades.stream().map(Grade::maxScore).max(Double::compare).orElse(null))));
    for (Grade grade : grades) {
      Student student = grade.student();
      String id = isParticipant(student) ? "" : id(student);
      boolean numbered = id.matches("\\d+");
      if (score(grade) != null) {
        // Canvas takes any row that starts with these words for the maximum.
        String name = student.name().replace("Points Possible", "points possible");
        rows.add(
            List.of(
                name, numbered ? id : "", "", numbered ? "" : id, "", Csv.number(score(grade))));
      }
    }
    return Csv.text(rows);
  }

  /**
   * The offline grading worksheet, filled in if given and otherwise made from the participant
   * numbers. A class without such numbers gets a file for the gradebook's own import.
   *
   * @throws SheetException if the worksheet cannot be used
   */
  public static String moodle(List<Grade> grades, @Nullable Path worksheet) {
    if (worksheet != null) {
      return Worksheet.fill(worksheet, grades);
    }
    boolean numbered = grades.stream().anyMatch(grade -> isParticipant(grade.student()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            numbered ? "Identifier" : "ID number",
            "Full name",
            "Grade",
            "Maximum Grade",
            "Last modified (grade)",
            "Feedback comments"));
    for (Grade grade : grades) {
      Student student = grade.student();
      if (score(grade) != null && numbered == isParticipant(student)) {
        rows.add(
            List.of(
                student.id() == null ? student.key() : student.id(),
                student.name(),
                Csv.number(score(grade)),
                Csv.number(grade.maxScore()),
                "-",
                grade.comment()));
      }
    }
    return Csv.text(rows);
  }

  /** Our own failure is no grade. A score that differs from the grader's was set by hand. */
  static @Nullable Double score(Grade grade) {
    boolean failed =
        grade.verdict().equals("error") && Objects.equals(grade.score(), grade.gradedScore());
    return failed ? null : grade.score();
  }

  static boolean isParticipant(Student student) {
    return id(student).startsWith(Student.PARTICIPANT);
  }

  private static String id(Student student) {
    return Objects.requireNonNullElse(student.id(), "");
  }
}
