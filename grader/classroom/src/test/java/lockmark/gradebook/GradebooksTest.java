package lockmark.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradebooksTest {
  @TempDir Path dir;

  @Test
  void gradesHoldNoFormulaAndNoScoreForAnError() {
    Grade hostile =
        new Grade(
            new Student("a", "=1+1", "@x"),
            "fail",
            7.5,
            100,
            true,
            "deadlock",
            5.0,
            "ok;=2,\n\"b\"");
    assertThat(Gradebooks.grades(List.of(hostile, grade("b", "2", "error", 0))).lines())
        .containsExactly(
            "student,verdict,score,max_score,name,id,late,kinds,graded_score,comment",
            "a,fail,7.5,100,'=1+1,'@x,yes,deadlock,5,\"ok;'=2, \"\"b\"\"\"",
            "b,error,,100,b,2,no,,,");
  }

  @Test
  void anOverrideGradesAnError() {
    Grade mended =
        new Grade(new Student("a", "a", null), "error", 80.0, 100, false, "", null, "by hand");
    assertThat(Gradebooks.grades(List.of(mended))).contains("a,error,80,");
  }

  @Test
  void canvasKeepsItsMaximumAndGetsEachIdInItsOwnColumn() {
    List<Grade> grades =
        List.of(
            grade("a", "4711", "pass", 100),
            grade("b", "2", "error", 0),
            grade("c", "cy", "fail", 40),
            grade(Student.of("d", new Person("900", "900", null, "d@x", "d")), 10),
            grade(new Student("e1", "Twin", null), 20),
            grade(new Student("e2", "Twin", null), 30));
    assertThat(new CanvasColumn("Locks", null).fill(grades).lines())
        .containsExactly(
            "Student,ID,SIS User ID,SIS Login ID,Section,Locks",
            "a,4711,,,,100",
            "c,,,cy,,40",
            "d,,900,d@x,,10");
  }

  @Test
  void aCanvasExportGivesTheColumnAndItsPoints() throws IOException {
    Path export =
        Files.writeString(
            dir.resolve("export.csv"),
            """
            Student,ID,Section,Lab 1 (51),Quiz (52),Quiz (53)
                Points Possible,,,20.00,5.00,6.00
            Ann,7,A,,,
            """);
    for (String name : List.of("lab 1", "51", "Lab 1 (51)")) {
      assertThat(
              CanvasColumn.find(name, "Locks", export)
                  .fill(List.of(grade("a", "7", "fail", 35)))
                  .lines())
          .containsExactly("Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (51)", "a,7,,,,7");
    }
    assertThat(CanvasColumn.find(null, "Lab 1", export).points()).isEqualTo(20);
    assertThat(CanvasColumn.find("51", "Locks", null).heading()).isEqualTo("Locks (51)");
    assertThatThrownBy(() -> CanvasColumn.find("Quiz", "Locks", export))
        .hasMessageContaining("several columns");
    assertThatThrownBy(() -> CanvasColumn.find("Lab 2", "Locks", export))
        .hasMessageContaining("no column 'Lab 2'");
  }

  @Test
  void aMadeUpWorksheetIsNotStaleAndErasesNoFeedback() {
    Instant now = Instant.parse("2026-03-02T09:00:00Z");
    List<Grade> grades =
        List.of(
            grade("a", "Participant 3", "pass", 100),
            grade("b", "4", "missing", 0),
            new Grade(
                new Student("c", "c", "Participant 5"),
                "fail",
                110.0,
                100,
                false,
                "",
                5.0,
                "bonus"));
    assertThat(MoodleImport.grades(grades, now).lines())
        .containsExactly(
            "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)",
            "Participant 3,a,100,100,2026-03-02T09:00:00+00:00",
            "Participant 5,c,100,100,2026-03-02T09:00:00+00:00");
    assertThat(MoodleImport.feedback(grades, now).orElseThrow().lines())
        .containsExactly(
            "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments",
            "Participant 5,c,100,100,2026-03-02T09:00:00+00:00,bonus");
  }

  static Grade grade(Student student, double score) {
    return new Grade(student, "fail", score, 100, false, "", score, "");
  }

  static Grade grade(String name, String id, String verdict, double score) {
    return new Grade(new Student(name, name, id), verdict, score, 100, false, "", score, "");
  }
}
