package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import lockmark.service.course.Results;
import lockmark.service.store.Attempt;
import lockmark.service.store.Backlog;
import org.junit.jupiter.api.Test;

class RepublishTest extends ServiceFixture {
  private Api.Answer republish(int points) throws IOException {
    return instructor.upload("/api/assignments", assignmentWorth(points), "id", LOCK);
  }

  @Test
  void gradesAreOutOfDateUntilTheRegradeIsDone() throws IOException {
    handIn("ada", 100);
    handIn("bo", 10);
    instructor.post(API + "/overrides", "student", "bo", "score", 90).ok();
    JsonNode answer = republish(50).ok();
    assertThat(answer.path("queued").asInt()).isEqualTo(2);
    assertThat(answer.path("warnings").toString()).contains("90 for bo is above the maximum of 50");
    restart();
    assertThat(gradebook()).contains("ada,pass,100,100,", "out of date");
    assertThat(instructor.read("/assignments/" + LOCK)).contains("out of date");
    for (String format : new String[] {"canvas", "moodle"}) {
      assertThat(instructor.read(API + "/gradebook", "format", format)).doesNotContain("ada");
    }

    StandInRunner.drain(course());
    assertThat(gradebook())
        .contains("ada,pass,50,50,", "bo,fail,90,50")
        .doesNotContain("out of date");
    assertThat(republish(50).ok().path("queued").asInt()).as("the same archive again").isZero();
  }

  @Test
  void aReportBegunBeforeTheRepublishIsThrownAway() throws IOException {
    String id =
        instructor
            .upload(API + "/submissions", StandInRunner.worth(100), "student", "ada")
            .ok()
            .path("id")
            .asText();
    Attempt round = new Backlog(course().database()).begin(id, 0).orElseThrow();
    republish(50).ok();
    Results.store(course(), round, StandInRunner.report(LOCK, "100", 100), false);
    assertThat(gradebook()).contains("ada,queued,,50");
    StandInRunner.drain(course());
    assertThat(gradebook()).contains("ada,pass,50,50");
  }

  @Test
  void otherStagesBeginARegrade() {
    handIn("ada", "fragile 25");
    assertThat(publish("stages", "quick").path("queued").asInt()).isEqualTo(1);
    StandInRunner.drain(course());
    assertThat(score("ada")).isEqualTo(100);
    assertThat(publish("penaltyCap", 50).path("stages").asText()).isEqualTo("quick");
    assertThat(grade("ada").path("state").asText()).isEqualTo("final");
  }

  @Test
  void aPublishThatFailsLeavesNothing() throws IOException {
    handIn("ada", 100);
    String before =
        instructor.read("/api/assignments") + gradebook() + instructor.read("/api/history");
    assertThat(
            instructor
                .upload(
                    "/api/assignments",
                    zip("assignment.yaml", "extends: nothing"),
                    "id",
                    LOCK,
                    "penaltyPerDay",
                    5)
                .refused(400))
        .startsWith(LOCK + "/assignment.yaml");
    instructor
        .upload("/api/assignments", assignmentWorth(50), "id", LOCK, "deadline", "soon")
        .refused(400);
    failInserts("history", "NEW.kind = 'regrade'", "XX000");
    republish(50).refused(503);
    assertThat(instructor.read("/api/assignments") + gradebook() + instructor.read("/api/history"))
        .isEqualTo(before);
  }

  @Test
  void aSlipInTheArchiveIsRefusedOrPointedOut() throws IOException {
    String base = "extends: peterson-lock\n";
    assertThat(
            instructor
                .upload(
                    "/api/assignments",
                    zip("assignment.yaml", base + "points: {explore:80}"),
                    "id",
                    "hw")
                .refused(400))
        .startsWith("hw/assignment.yaml:2");
    JsonNode answer =
        instructor
            .upload(
                "/api/assignments",
                zip("assignment.yaml", base + "caps: {deadlock: 0.5}"),
                "id",
                "hw")
            .ok();
    assertThat(answer.path("warnings").get(0).asText())
        .startsWith("hw/assignment.yaml:2")
        .contains("percent");
  }
}
