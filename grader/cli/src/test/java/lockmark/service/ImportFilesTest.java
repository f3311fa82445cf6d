package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import lockmark.intake.Upload;
import org.junit.jupiter.api.Test;

class ImportFilesTest extends ServiceFixture {
  @Test
  void canvasGetsTheColumnThatIsNamedAndScoresOnItsScale() {
    importRoster("Name,ID,Login\nAda,7,ada\n").ok();
    handIn("ada", 80);
    assertThat(
            instructor
                .read(API + "/gradebook", "format", "canvas", "column", "Lab 1", "points", 20)
                .lines())
        .containsExactly("Student,ID,SIS User ID,SIS Login ID,Section,Lab 1", "Ada,7,,ada,,16");
  }

  @Test
  void moodleGetsCommentsApartFromTheOtherGrades() {
    importRoster("Identifier,Name,Login\nParticipant 1,Ada,ada\nParticipant 2,Bo,bo\n").ok();
    handIn("bo", 80);
    instructor.post(API + "/overrides", "student", "ada", "score", 5, "comment", "shown").ok();
    assertThat(instructor.read(API + "/gradebook", "format", "moodle"))
        .contains("Participant 1,Ada,5,", "Participant 2,Bo,80,")
        .doesNotContain("Feedback");
    assertThat(instructor.read(API + "/gradebook", "format", "moodle-feedback"))
        .contains(",shown")
        .doesNotContain("Bo");
  }

  private static Upload worksheet(String rows) {
    String header =
        "Identyfikator,Imię i nazwisko,E-mail,Status,Ocena,Maksymalna ocena,Można zmienić,Zmiana (praca),Zmiana (ocena),Komentarz\n";
    return new Upload("oceny.csv", (header + rows).getBytes(UTF_8));
  }

  @Test
  void aWorksheetIsScaledAndKeepsItsFeedback() {
    importRoster("Name,Email\nAda,ada@a.example\nBo,bo@a.example\nCy,cy@a.example\n").ok();
    handIn("ada", 80);
    handIn("bo", "error");
    String rows =
        """
        Uczestnik 1,Ada,ada@a.example,x,%s,"20,00",Tak,-,%s,"- dobrze, ale; =x"
        Uczestnik 2,Bo,bo@a.example,x,3,"20,00",Tak,-,-,
        """;
    Api.Answer filled = instructor.upload(API + "/gradebook", worksheet(rows.formatted("", "-")));
    assertThat(filled.body()).endsWith(rows.formatted("16", "2027-03-01T12:02:00+00:00"));
    assertThat(filled.headers().firstValue("Lockmark-Left-Out")).hasValue("1");

    handIn("cy", 50);
    assertThat(
            instructor.upload(API + "/gradebook", worksheet(rows.formatted("", "-"))).refused(409))
        .contains("cy's", "force");
    assertThat(
            instructor
                .upload(API + "/gradebook", worksheet(rows.formatted("", "-")), "force", true)
                .body())
        .contains(",16,");
  }

  @Test
  void aGradeDoesNotGoToTheNamesakeOfAStudentWhoIsLeftOut() {
    importRoster("Name,Login\nAnn Lee,one\nAnn Lee,two\nBo,bo\n").ok();
    handIn("one", 100);
    handIn("bo", 50);
    instructor.post("/api/students/drop", "student", "two").ok();
    String rows = "Uczestnik 1,Ann Lee,,x,,10,Tak,-,-,\nUczestnik 2,Bo,,x,,10,Tak,-,-,\n";
    assertThat(instructor.upload(API + "/gradebook", worksheet(rows)).refused(409))
        .contains("one's");
  }
}
