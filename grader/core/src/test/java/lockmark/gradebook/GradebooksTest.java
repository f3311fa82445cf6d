package lockmark.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void canvas() {
    List<Grade> grades =
        List.of(
            grade("a", "4711", "pass", 100),
            grade("b", "2", "error", 0),
            grade("c", "cy", "fail", 40));
    assertThat(Gradebooks.canvas("Locks", grades).lines())
        .containsExactly(
            "Student,ID,SIS User ID,SIS Login ID,Section,Locks",
            "Points Possible,,,,,100",
            "a,4711,,,,100",
            "c,,,cy,,40");
  }

  @Test
  void moodleTakesOnlyParticipantNumbersForIdentifiers() {
    assertThat(
            Gradebooks.moodle(
                    List.of(
                        grade("a", "Participant 3", "pass", 100), grade("b", "4", "missing", 0)),
                    null)
                .lines())
        .containsExactly(
            "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments",
            "Participant 3,a,100,100,-,");
  }

  @Test
  void fillsInATranslatedWorksheetWithTeams() throws IOException {
    String header = "ID,Vollständiger Name,Gruppe,Bewertung,Bestwertung,Zuletzt geändert";
    Path sheet =
        Files.writeString(
            dir.resolve("w.csv"),
            "\ufeff"
                + header
                + "\nTeilnehmer/in1,Ann,,,\"20,00\",-\nTeilnehmer/in2,Bo,,3,20,-\nTeilnehmer/in3,Cy,Red,,20,-\nTeilnehmer/in4,Di,,,20,-\n");
    List<Grade> grades =
        List.of(
            grade("a", "Participant 1", "fail", 50),
            grade("b", "Participant 2", "error", 0),
            grade("Red", "Participant 4", "pass", 100));
    assertThat(Gradebooks.moodle(grades, sheet).lines())
        .containsExactly(
            header,
            "Teilnehmer/in1,Ann,,10,\"20,00\",-",
            "Teilnehmer/in2,Bo,,3,20,-",
            "Teilnehmer/in3,Cy,Red,20,20,-",
            "Teilnehmer/in4,Di,,,20,-");
    assertThatThrownBy(
            () -> Gradebooks.moodle(List.of(grade("z", "Participant 9", "pass", 100)), sheet))
        .hasMessageContaining("none of the students");
  }

  private static Grade grade(String name, String id, String verdict, double score) {
    return new Grade(new Student(name, name, id), verdict, score, 100, false, "", score, "");
  }
}
