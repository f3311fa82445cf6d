package lockmark.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lockmark.assignment.Assignment;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Grade;
import lockmark.gradebook.Gradebooks;
import lockmark.gradebook.Student;
import lockmark.pages.ClassPage;
import lockmark.pages.ClassRow;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** The grades of a class, with the instructor's overrides applied and the absent students added. */
public final class ClassSummary {
  private final Assignment assignment;
  private final List<Grade> grades = new ArrayList<>();
  private final List<ClassRow> rows = new ArrayList<>();
  private final Map<String, Adjustment> unused;

  public ClassSummary(
      Assignment assignment,
      List<Outcome> outcomes,
      List<Student> missing,
      Map<String, Adjustment> overrides) {
    this.assignment = assignment;
    unused = new TreeMap<>(overrides);
    for (Outcome o : outcomes) {
      add(
          new Grade(
              o.student(),
              o.verdict().toString(),
              o.score(),
              o.maxScore(),
              o.late(),
              o.kinds(),
              o.score(),
              ""),
          OutputFolder.pageOf(o.student()),
          o.errors());
    }
    double most = assignment.maxScore();
    missing.forEach(
        student ->
            add(new Grade(student, "missing", 0.0, most, false, "", 0.0, ""), null, List.of()));
  }

  private void add(Grade graded, @Nullable String link, List<Finding> errors) {
    Adjustment override = unused.remove(graded.student().key());
    Grade grade =
        override == null
            ? graded
            : new Grade(
                graded.student(),
                graded.verdict(),
                override.score(),
                graded.maxScore(),
                graded.late(),
                graded.kinds(),
                graded.score(),
                override.comment());
    grades.add(grade);
    rows.add(
        new ClassRow(
            grade.student().key(),
            grade.student().name(),
            grade.late(),
            link,
            grade.verdict(),
            grade.score(),
            grade.maxScore(),
            override == null ? null : override.comment(),
            errors));
  }

  /** Overrides for students whom the class does not have, which are probably mistyped. */
  public Set<String> unusedOverrides() {
    return unused.keySet();
  }

  public void write(OutputFolder out, List<String> unattributed, @Nullable Path moodleWorksheet)
      throws IOException {
    out.write("grades.csv", Gradebooks.grades(grades));
    out.write("index.html", ClassPage.render(assignment.title(), rows, unattributed));
    out.write("canvas.csv", Gradebooks.canvas(assignment.title(), grades));
    out.write("moodle.csv", Gradebooks.moodle(grades, moodleWorksheet));
  }
}
