package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EnrolmentTest extends ServiceFixture {
  @Test
  void aDroppedStudentKeepsTheirWorkAndGetsItBack() {
    importRoster("Name,Login\nAda,ada\nBo,bo\n").ok();
    Api ada = student("ada");
    handIn("ada", 80);
    String before = gradebook();
    instructor.post("/api/students/drop", "student", "ada").ok();
    assertThat(gradebook()).doesNotContain("ada");
    assertThat(instructor.read(API + "/gradebook", "format", "canvas")).doesNotContain("Ada");
    assertThat(instructor.read(API + "/gradebook", "dropped", true)).isEqualTo(before);
    assertThat(ada.upload(API + "/submissions", StandInRunner.worth(100)).refused(403))
        .contains("roster");
    assertThat(
            instructor
                .upload(API + "/submissions", StandInRunner.worth(100), "student", "ada")
                .refused(403))
        .contains("restore");

    assertThat(
            importRoster("Name,Login\nAda,ada\nBo,bo\n", "summary", true)
                .ok()
                .path("warnings")
                .toString())
        .contains("stays dropped");
    instructor.post("/api/students/restore", "student", "ada").ok();
    assertThat(gradebook()).isEqualTo(before);
    assertThat(ada.get(API + "/submissions").ok()).hasSize(1);
  }

  @Test
  void aMergeBringsEverythingTogether() {
    importRoster("Name,Email\nAda L,ada@old.example\n").ok();
    importRoster("Name,Email\nAda L,al@new.example\n").ok();
    Api old = student("ada");
    for (Api one : new Api[] {old, student("al")}) {
      one.send(
              one.client
                  .post(API + "/submissions", StandInRunner.worth(40))
                  .header("Idempotency-Key", "same"))
          .ok();
    }
    publish("deadline", clock.instant(), "penaltyPerDay", 10);
    handIn("ada", 100);
    instructor.post(API + "/extensions", "student", "ada", "deadline", "2027-04-01T00:00Z").ok();
    instructor.post(API + "/extensions", "student", "al", "deadline", "2027-03-01T12:00:30Z").ok();

    instructor.post("/api/students/merge", "student", "ada", "into", "al").ok();
    assertThat(gradebook().lines().skip(1))
        .containsExactly("al,pass,100,100,Ada L,al@new.example,no,,100,");
    assertThat(old.get(API + "/submissions").ok()).hasSize(3);
    assertThat(history("merge").get(0).path("after").path("submissions")).hasSize(2);
    handIn("ada", 70);
    assertThat(score("al")).isEqualTo(70);
    importRoster("Name,Email\nAda L,ada@old.example\n").ok();
    importRoster("Name,Email\nAda L,ada@old.example\nAda L,al@new.example\nAda Z,ada@z.example\n")
        .ok();
    assertThat(instructor.get("/api/students").ok().findValuesAsText("key"))
        .hasSize(2)
        .contains("al")
        .doesNotContain("ada");
  }

  @Test
  void twoDifferentOverridesStopAMerge() {
    handIn("ada", 10);
    handIn("al", 20);
    instructor.post(API + "/overrides", "student", "ada", "score", 50).ok();
    instructor.post(API + "/overrides", "student", "al", "score", 60).ok();
    String before = gradebook();
    assertThat(instructor.post("/api/students/merge", "student", "ada", "into", "al").refused(409))
        .contains(LOCK, "50", "60");
    assertThat(gradebook()).isEqualTo(before);
    assertThat(instructor.post("/api/students/merge", "student", "ada", "into", "ADA").refused(409))
        .contains("one student");
    instructor.post(API + "/overrides", "student", "al").ok();
    instructor.post("/api/students/merge", "student", "ada", "into", "al").ok();
    assertThat(score("al")).isEqualTo(50);
  }

  @Test
  void aNameThatFitsTwoStudentsOrNoneIsRefused() {
    importRoster("Name,ID,Login\nAda,x1,ada\nBo,2,bo\n").ok();
    assertThat(instructor.post("/api/students", "student", "bo", "id", "X1").refused(409))
        .contains("Ada (ada)");
    instructor.post("/api/students", "student", "bo", "login", "x1").ok();
    assertThat(instructor.post(API + "/overrides", "student", "x1", "score", 1).refused(409))
        .contains("Ada (ada) and Bo (bo)");
    assertThat(instructor.post("/api/students/drop", "student", "adda").refused(404))
        .contains("did you mean 'ada'");
  }

  @Test
  void aStudentCalledInstructorIsNoInstructor() {
    student("instructor").get("/api/history").refused(403);
    instructor.post("/api/tokens/revoke", "student", "instructor").ok();
    assertThat(instructor.get("/api/students").ok()).hasSize(1);
  }
}
