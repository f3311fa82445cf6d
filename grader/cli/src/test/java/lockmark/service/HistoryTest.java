package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest extends ServiceFixture {
  private static List<String> summary(JsonNode history) {
    return history
        .valueStream()
        .map(
            entry ->
                (entry.path("who").asText() + " " + entry.path("what").asText())
                    + (entry.path("after").has("score")
                        ? " "
                            + entry.path("before").path("score").asText("none")
                            + " "
                            + entry.path("after").path("score").asText("none")
                        : ""))
        .toList();
  }

  @Test
  void everyChangeSaysWhoWhenBeforeAndAfter() {
    instructor.post("/api/course", "timeZone", "Asia/Tokyo").ok();
    importRoster("Name,ID,Login\nAda,1,ada\n").ok();
    importRoster("Name,ID,Login\nAda,1,ada\n").ok();
    importRoster("Name,ID,Login\nAda L,1,ada\n").ok();
    handIn("ada", 100);
    publish("deadline", "2027-03-01 09:00", "penaltyPerDay", 10);
    publish("penaltyPerDay", 10);
    instructor.post(API + "/extensions", "student", "ada", "deadline", "2027-03-02").ok();
    instructor
        .post(API + "/overrides", "student", "ada", "score", 60, "comment", "<b>copied</b>")
        .ok();
    instructor.post(API + "/overrides", "student", "ada").ok();
    instructor.post(API + "/regrade").ok();
    StandInRunner.drain(course());
    instructor.post("/api/students/drop", "student", "ada").ok();

    assertThat(summary(instructor.get("/api/history").ok()))
        .containsExactly(
            "instructor assignment",
            "instructor course",
            "instructor student",
            "instructor student",
            "grader grade none 100.0",
            "instructor assignment",
            "instructor grade 100.0 90.0",
            "instructor extension",
            "instructor grade 90.0 100.0",
            "instructor override none 60.0",
            "instructor grade 100.0 60.0",
            "instructor override",
            "instructor grade 60.0 100.0",
            "instructor regrade",
            "instructor student");
    assertThat(history("extension").get(0).toString())
        .isEqualTo(
            """
            {"number":8,"when":"2027-03-01T21:01:00+09:00","who":"instructor","what":"extension","assignment":"peterson-lock",\
            "student":"ada","before":null,"after":{"deadline":"2027-03-02T23:59:59+09:00"}}""");
    assertThat(history("student").get(1).findValuesAsText("name")).containsExactly("Ada", "Ada L");
    assertThat(instructor.get("/api/history", "student", "ada", "assignment", LOCK).ok())
        .hasSize(8);
    assertThat(instructor.read("/history"))
        .contains("score: 100 → 90", "&lt;b&gt;copied")
        .doesNotContain("<b>copied");
  }

  @Test
  void theDatabaseRefusesToRewriteIt() {
    for (String statement : List.of("UPDATE history SET actor = NULL", "DELETE FROM history")) {
      assertThatThrownBy(() -> sql(statement)).hasMessageContaining("only added to");
    }
    assertThat(history("assignment")).hasSize(1);
  }

  @Test
  void aChangeThatCannotBeRecordedIsNotMade() {
    handIn("ada", 10);
    failInserts("history", "NEW.kind = 'grade'", "XX000");
    instructor.post(API + "/overrides", "student", "ada", "score", 100).refused(503);
    assertThat(score("ada")).isEqualTo(10);
    assertThat(history("override")).isEmpty();
  }
}
