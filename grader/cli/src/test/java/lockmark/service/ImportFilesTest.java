package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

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
}
