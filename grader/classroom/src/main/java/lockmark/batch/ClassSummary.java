package lockmark.batch;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Csv;
import lockmark.gradebook.Grade;
import lockmark.gradebook.Gradebooks;
import lockmark.gradebook.Student;
import lockmark.pages.ClassPage;
import lockmark.pages.ClassRow;
import org.jspecify.annotations.Nullable;

/** The grades of a class, with the instructor's overrides applied and the absent students added. */
public final class ClassSummary {
  private final Assignment assignment;
  private final ClassList members;
  private final Map<String, Adjustment> overrides;
  private final List<Grade> grades = new ArrayList<>();
  private final List<ClassRow> rows = new ArrayList<>();

  /** The overrides are by key. */
  public ClassSummary(
      Assignment assignment,
      ClassList members,
      List<StudentSummary> outcomes,
      Map<String, Adjustment> overrides) {
    this.assignment = assignment;
    this.members = members;
    this.overrides = overrides;
    outcomes.forEach(outcome -> add(outcome.student(), outcome.score(), outcome));
    members.attendance().absent().forEach(student -> add(student, 0.0, null));
    members.attendance().unsure().forEach(student -> add(student, null, null));
  }

  private void add(Student student, @Nullable Double graded, @Nullable StudentSummary outcome) {
    Adjustment override = overrides.get(student.key());
    var grade =
        new Grade(
            student,
            outcome == null ? "missing" : outcome.verdict().toString(),
            override == null ? graded : Double.valueOf(override.score()),
            outcome == null ? assignment.maxScore() : outcome.maxScore(),
            outcome != null && outcome.late(),
            outcome == null ? "" : outcome.kinds(),
            graded,
            override == null ? "" : override.comment());
    grades.add(grade);
    String onRoster = members.attendance().notes().getOrDefault(student.key(), "");
    rows.add(
        new ClassRow(
            student.key(),
            student.name(),
            grade.late(),
            outcome == null ? null : outcome.page(),
            grade.verdict(),
            grade.score(),
            grade.maxScore(),
            override == null ? null : override.comment(),
            outcome == null ? List.of() : outcome.errors(),
            outcome == null ? null : outcome.failedExtra(),
            Stream.of(outcome == null ? "" : outcome.note(), onRoster.replaceFirst("(?s):.*", ""))
                .filter(note -> !note.isEmpty())
                .collect(joining("; "))));
  }

  /**
   * Writes the class's files.
   *
   * @param earlier the warnings so far, which the class's page shows too
   * @return further warnings
   */
  public List<String> write(OutputFolder out, Imports imports, List<String> earlier)
      throws IOException {
    Instant now = Instant.now();
    String table =
        members.hasRoster()
            ? Gradebooks.grades(grades, members.attendance().notes())
            : Gradebooks.grades(grades);
    var history = new GradeChanges(out.file("grades.csv"), table);
    List<String> warnings = new ArrayList<>();
    for (String key : history.vanished()) {
      warnings.add(key + " had handed in at the last run, and is not among the submissions now");
    }
    grades.stream()
        .filter(grade -> overrides.containsKey(grade.student().key()))
        .forEach(grade -> doubtOverride(grade, history, warnings));
    assignment.eachPart().stream()
        .flatMap(part -> part.notChecked().stream())
        .forEach(
            sentence -> warnings.add("not checked, since only a person can judge it: " + sentence));
    imports.write(out, grades, now, warnings::add);
    history.appendTo(out.file("history.csv"), now);
    out.write("grades.csv", table);
    out.write(
        "index.html",
        ClassPage.render(
            assignment.title(), rows, Stream.concat(earlier.stream(), warnings.stream()).toList()));
    out.markUpToDate();
    return warnings;
  }

  /** An override stands whatever happens, so the instructor is told when its ground has moved. */
  private static void doubtOverride(Grade grade, GradeChanges history, List<String> warnings) {
    String key = grade.student().key();
    String start = "the override gives " + key + " " + Csv.number(grade.score());
    String most = Csv.number(grade.maxScore());
    String graded = Csv.number(grade.gradedScore());
    boolean standing = history.was(key, "score").equals(Csv.number(grade.score()));
    if (grade.score() != null && grade.score() > grade.maxScore()) {
      warnings.add(start + ", which is more than the maximum of " + most);
    } else if (standing && !history.was(key, "max_score").equals(most)) {
      warnings.add(
          start
              + " of "
              + most
              + ", and was written when the maximum was "
              + history.was(key, "max_score"));
    } else if (standing && !graded.isEmpty() && !history.was(key, "graded_score").equals(graded)) {
      warnings.add(start + " still, although the work is now graded " + graded);
    }
  }
}
