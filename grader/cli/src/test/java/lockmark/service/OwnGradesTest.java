package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.intake.Upload;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.service.course.Results;
import org.junit.jupiter.api.Test;

/** What a student is told of their grade, and what staff do to it. */
class OwnGradesTest extends ServiceFixture {
  private static final String SOURCE = "class Lock {\n  int x; // <b>\n}\n";

  private static JsonNode own(Api student) {
    return student.get("/api/grades").ok().get(0);
  }

  private static String points(Api student) {
    return own(student).path("score") + " of " + own(student).path("maxScore");
  }

  /** Hands source in, and gives it a report with a hidden test of 20 points. */
  private String graded(Api student, String source, int visible, int hidden) {
    clock.advance(Duration.ofMinutes(1));
    String id =
        student
            .upload(API + "/submissions", new Upload("Lock.java", source.getBytes(UTF_8)))
            .ok()
            .path("id")
            .asText();
    var extra =
        new Report.ExtraReport(
            "secret",
            true,
            hidden == 20 ? Status.PASSED : Status.FAILED,
            null,
            hidden,
            20,
            hidden == 20
                ? List.of()
                : List.of(Finding.of(Kind.WRONG_RESULT, Stage.EXPLORE, "the secret case fails")));
    Results.store(
        course(),
        course().submissions().find(id).orElseThrow(),
        StandInRunner.report(LOCK, Integer.toString(visible), 100).plus(extra),
        false);
    return id;
  }

  private static String everythingSeenBy(Api student, String id) {
    return Stream.of(
            "/",
            "/api/grades",
            "/assignments/" + LOCK,
            API + "/submissions",
            "/submissions/" + id,
            "/api/submissions/" + id,
            "/api/submissions/" + id + "/comments",
            "/submissions/" + id + "/compare?with=" + id)
        .map(student::read)
        .collect(joining("\n"));
  }

  @Test
  void theStudentSeesTheGradeThatCountsAndHiddenPartsOnlyOnceReleased() throws IOException {
    instructor
        .upload(
            "/api/assignments",
            assignmentWithHiddenTest(),
            "id",
            LOCK,
            "deadline",
            "2027-03-01T00:00Z",
            "penaltyPerDay",
            20)
        .ok();
    Api ada = student("ada");
    assertThat(points(ada)).isEqualTo("0.0 of 100.0");
    String id = graded(ada, SOURCE, 100, 0);
    staff("tia", "assistant")
        .post(
            "/api/submissions/" + id + "/comments",
            "line",
            2,
            "text",
            "<i>needless</i>",
            "points",
            -10)
        .ok();
    assertThat(gradebook()).contains("ada,fail,72,120");
    assertThat(List.of("/assignments/" + LOCK, "/submissions/" + id))
        .map(instructor::read)
        .allSatisfy(page -> assertThat(page).contains("Not checked", "why &lt;em&gt;victim"));
    assertThat(points(ada)).isEqualTo("80.0 of 100.0");
    assertThat(everythingSeenBy(ada, id))
        .contains("costs 20%", "Hidden tests are worth 20 more")
        .doesNotContain("secret", "needless", "were hidden", ">72<", ": 72", "\"fail\"");

    assertThat(instructor.post(API + "/release").ok().path("warnings").toString())
        .contains("can still hand in");
    assertThat(points(ada)).isEqualTo("72.0 of 120.0");
    assertThat(everythingSeenBy(ada, id))
        .contains("the secret case fails", "&lt;i&gt;needless", "take off 10", "// &lt;b&gt;");
    assertThat(ada.read("/")).contains("The checks gave 100, with 0 from", "&lt;i&gt;needless");
    instructor.post(API + "/release", "released", false).ok();
    instructor.post(API + "/overrides", "student", "ada", "score", 90, "comment", "oral exam").ok();
    assertThat(points(ada)).isEqualTo("90.0 of 120.0");
    assertThat(everythingSeenBy(ada, id)).doesNotContain("secret", "oral exam");
  }

  @Test
  void theChoiceOfTheBestAttemptGivesNoHiddenResultAway() throws Exception {
    instructor
        .upload("/api/assignments", assignmentWithHiddenTest(), "id", LOCK, "attempt", "best")
        .ok();
    Api ada = student("ada");
    String first = graded(ada, SOURCE, 100, 20);
    String second = graded(ada, SOURCE.replace("int x", "long y"), 100, 0);
    assertThat(own(ada).path("submission").asText()).isEqualTo(second);
    assertThat(grade("ada").path("submission").asText()).isEqualTo(first);
    assertThat(ada.read("/submissions/" + second + "/compare", "with", first))
        .containsSubsequence("line removed", "int x", "line added", "long y");
    assertThat(instructor.unzip(API + "/sources.zip"))
        .containsExactly(Map.entry("ada/Lock.java", SOURCE));
  }

  @Test
  void aCommentsPointsStayWithItsAttemptThroughARegrade() throws IOException {
    instructor
        .upload("/api/assignments", assignmentWithHiddenTest(), "id", LOCK, "attempt", "best")
        .ok();
    Api ada = student("ada");
    String best = "/api/submissions/" + graded(ada, SOURCE, 90, 20) + "/comments";
    String other = "/api/submissions/" + graded(ada, SOURCE, 85, 20) + "/comments";
    assertThat(instructor.post(best, "text", "x", "line", 4).refused(400)).contains("lines 1 to 3");
    assertThat(instructor.post(best, "text", "x", "line", 1, "path", "B.java").refused(400))
        .contains("Lock.java");
    String comment =
        instructor.post(best, "text", "style", "points", "-7,5").ok().path("id").asText();
    assertThat(score("ada")).as("the attempt that was read still counts").isEqualTo(102.5);
    assertThat(instructor.post(other, "text", "x", "points", 3).ok().path("warnings").toString())
        .contains("another attempt counts");
    assertThat(grade("ada").path("note").asText()).contains("does not count");

    handIn("bo", 50);
    assertThat(instructor.post(API + "/regrade", "student", "ada").ok().path("queued").asInt())
        .isEqualTo(2);
    assertThat(grade("bo").path("state").asText()).isEqualTo("final");
    assertThat(score("ada")).isEqualTo(102.5);
    instructor.post(other + "/remove", "comment", comment).refused(404);
    instructor.post(best + "/remove", "comment", comment).ok();
    instructor.post(best, "text", "copied", "points", -500).ok();
    assertThat(
            history("grade").stream()
                .filter(entry -> entry.path("student").asText().equals("ada"))
                .map(entry -> entry.path("after").path("score").asDouble()))
        .containsExactly(110.0, 102.5, 110.0, 0.0);
  }

  @Test
  void draftsDatesAndTheLimitDecideWhoMayHandIn() {
    Api ada = student("ada");
    Api bo = student("bo");
    publish("draft", true);
    publish(
        "opens",
        "2027-03-02T00:00Z",
        "deadline",
        "2027-03-03T00:00Z",
        "closes",
        "2027-03-04T00:00Z",
        "maxAttempts",
        2);
    assertThat(ada.get("/api/assignments", "drafts", true).ok()).isEmpty();
    ada.get("/assignments/" + LOCK).refused(404);
    assertThat(
            instructor.post("/api/assignments", "id", LOCK, "deadline", "2027-03-05T00:00Z").body())
        .contains("\"field\": \"closes\"");

    publish("draft", false);
    assertThat(ada.read("/")).contains("Opens Tue 2 Mar 2027");
    ada.get("/assignments/" + LOCK).refused(403);
    ada.get(API + "/starter.zip").refused(403);
    assertThat(ada.upload(API + "/submissions", StandInRunner.worth(1)).refused(403))
        .contains("opens on");

    clock.set("2027-03-02T00:00Z");
    for (String outcome : List.of("nothing", "error", "10", "20")) {
      ada.upload(API + "/submissions", StandInRunner.worth(outcome)).ok();
      StandInRunner.drain(course());
    }
    ada.upload(API + "/submissions", StandInRunner.worth(20)).ok(); // a double click
    assertThat(ada.upload(API + "/submissions", StandInRunner.worth(30)).refused(403))
        .contains("no attempt left");

    clock.set("2027-03-04T00:01Z");
    assertThat(bo.upload(API + "/submissions", StandInRunner.worth(40)).refused(403))
        .contains("closed on");
    instructor.post(API + "/extensions", "student", "bo", "deadline", "2027-03-05T00:00Z").ok();
    bo.upload(API + "/submissions", StandInRunner.worth(40)).ok();
    handIn("ada", 70);
    assertThat(instructor.read("/api/gradebook").lines())
        .containsExactly(
            "student,name,id,peterson-lock,total,max_total,unsettled",
            "ada,ada,,70,70,100,",
            "bo,bo,,40,40,100,");
    assertThat(instructor.get("/api/gradebook", "format", "json").ok().findValuesAsText("total"))
        .containsExactly("70.0", "40.0");
  }

  @Test
  void aRegradeRequestIsAnsweredOnceAndFollowsAMerge() {
    Api ada = student("ada");
    ada.post(API + "/regrade-requests", "reason", "why?").refused(409);
    handIn("ada", 40);
    String id =
        ada.post(API + "/regrade-requests", "reason", "<b>why?</b>").ok().path("id").asText();
    ada.post(API + "/regrade-requests", "reason", "again").refused(409);
    student("lovelace");
    instructor.post("/api/students/merge", "student", "ada", "into", "lovelace").ok();
    assertThat(instructor.read("/requests")).contains("lovelace", "&lt;b&gt;why?");
    instructor.post("/api/regrade-requests/answer", "request", id, "answer", "It stands.").ok();
    instructor.post("/api/regrade-requests/answer", "request", id, "answer", "No.").refused(409);
    assertThat(ada.read("/assignments/" + LOCK)).contains("It stands.", "Ask for a regrade");
  }

  @Test
  void theDownloadsHoldNothingHiddenAndStayInTheirFolders() throws Exception {
    instructor.upload("/api/assignments", assignmentWithHiddenTest(), "id", LOCK).ok();
    Map<String, String> starter = student("ada").unzip(API + "/starter.zip");
    assertThat(starter).containsKeys("peterson-lock/README.md", "peterson-lock/pom.xml");
    assertThat(starter.toString())
        .doesNotContain("secret", HOME.toString(), Files.readString(RIGHT));

    instructor
        .upload(
            API + "/submissions",
            zip("a/Lock.java", SOURCE, "b/Lock.java", SOURCE, "notes.txt", "x"),
            "student",
            "..")
        .ok();
    assertThat(instructor.unzip(API + "/sources.zip").keySet())
        .hasSize(2)
        .allMatch(path -> path.matches("[\\w-]+/Lock(-2)?\\.java"));
  }
}
