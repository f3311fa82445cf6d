package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.service.course.Results;
import org.junit.jupiter.api.Test;

/** Which attempt counts, and what lateness costs. */
class CountingTest extends ServiceFixture {
  @Test
  void anUploadWithNothingToGradeDoesNotCount() {
    handIn("ada", 100);
    handIn("ada", "nothing");
    handIn("bo", "nothing");
    assertThat(gradebook()).contains("ada,pass,100", "bo,fail,0");
    handIn("ada", 0);
    assertThat(score("ada")).isZero();
  }

  @Test
  void aLateAttemptCountsOnlyIfItIsBetter() {
    handIn("ada", 100);
    handIn("ada", 85);
    publish("deadline", clock.instant(), "penaltyPerDay", 20);
    handIn("ada", 100);
    assertThat(gradebook()).contains("ada,fail,85,100,ada,,no");
    handIn("ada", "error");
    assertThat(score("ada")).isEqualTo(85);
    assertThat(grade("ada").path("state").asText()).isEqualTo("pending");
    handIn("ada", 100);
    publish("penaltyPerDay", 10);
    assertThat(gradebook()).contains("ada,pass,90,100,ada,,yes");
    publish("penaltyPerDay", 0, "attempt", "best");
    assertThat(gradebook()).contains("ada,pass,100,100,ada,,no");
  }

  @Test
  void anExtensionNeverGivesLessTimeThanTheClassHas() {
    publish("deadline", "2027-03-01T00:00Z", "penaltyPerDay", 10);
    Api ada = student("ada");
    instructor.post(API + "/extensions", "student", "ada", "deadline", "2027-03-03T00:00Z").ok();
    assertThat(ada.read("/assignments/" + LOCK))
        .contains("Wed 3 Mar 2027 00:00 UTC, with your extension");
    clock.set("2027-03-04T12:00Z");
    handIn("ada", 100);
    assertThat(score("ada")).isEqualTo(80);
    assertThat(instructor.get(API + "/extensions").ok().toString())
        .isEqualTo(
            "[{\"student\":\"ada\",\"name\":\"ada\",\"deadline\":\"2027-03-03T00:00:00Z\",\"inEffect\":true}]");

    for (String deadline : List.of("2027-03-05T00:00Z", "none")) {
      publish("deadline", deadline);
      assertThat(gradebook()).contains("ada,pass,100,100,ada,,no");
      assertThat(instructor.get(API + "/extensions").ok().get(0).path("inEffect").asBoolean())
          .isFalse();
      assertThat(instructor.read("/assignments/" + LOCK)).contains("no effect");
      assertThat(
              instructor
                  .post(API + "/extensions", "student", "ada", "deadline", "2027-03-03T00:00Z")
                  .ok()
                  .path("warnings")
                  .toString())
          .contains("no effect");
    }
  }

  @Test
  void deadlinesAreTypedShownAndCountedInTheCoursesZone() {
    assertThat(
            instructor
                .post("/api/assignments", "id", LOCK, "deadline", "2027-03-27 23:59")
                .refused(400))
        .contains("timeZone");
    assertThat(instructor.post("/api/course", "timeZone", "Berlin").refused(400))
        .contains("did you mean 'Europe/Berlin'");
    instructor.post("/api/course", "timeZone", "europe/berlin").ok();
    assertThat(
            instructor
                .post("/api/assignments", "id", LOCK, "deadline", "03/04/2027 23:59")
                .refused(400))
        .contains("2027-04-03", "2027-03-04");
    JsonNode policy = publish("deadline", "27 March 2027, 11:59 pm", "penaltyPerDay", 10);
    assertThat(policy.path("deadlineTime").asText()).isEqualTo("2027-03-27T23:59:00+01:00");

    // The next day has 23 hours.
    clock.set("2027-03-28T23:58+02:00");
    handIn("ada", 100);
    handIn("bo", 100);
    assertThat(gradebook()).contains("ada,pass,90", "bo,pass,80");
    assertThat(student("ada").read("/assignments/" + LOCK))
        .contains("Sat 27 Mar 2027 23:59 CET", "Sun 28 Mar 2027 23:59 CEST");
    assertThat(instructor.read(API + "/submissions")).contains("2027-03-28T23:59:00+02:00");

    // And this one has 25.
    publish("deadline", "30.10.2027 23:59");
    clock.set("2027-10-31T23:58+01:00");
    handIn("cy", 100);
    assertThat(score("cy")).isEqualTo(90);
  }

  @Test
  void aDoubleClickStoresOneAttempt() throws Exception {
    Api ada = student("ada");
    Callable<String> click =
        () -> ada.upload(API + "/submissions", StandInRunner.worth(100)).ok().path("id").asText();
    ExecutorService hands = Executors.newFixedThreadPool(4);
    List<Future<String>> clicks = hands.invokeAll(Stream.generate(() -> click).limit(4).toList());
    hands.shutdown();
    for (Future<String> answer : clicks) {
      assertThat(answer.get()).isEqualTo(clicks.get(0).get());
    }
    assertThat(ada.get(API + "/submissions").ok()).hasSize(1);

    // Going back to an earlier file is meant, and so is the same file a while later.
    ada.upload(API + "/submissions", StandInRunner.worth(50)).ok();
    String back = click.call();
    clock.advance(Duration.ofSeconds(11));
    assertThat(click.call()).isNotEqualTo(back);
    assertThat(ada.get(API + "/submissions").ok()).hasSize(4);
  }

  @Test
  void aQuickReportsScoreIsProvisionalAndReachesNoLms() {
    Api ada = student("ada");
    String id =
        ada.upload(API + "/submissions", StandInRunner.worth("fragile 25"), "quick", true)
            .ok()
            .path("id")
            .asText();
    StandInRunner.gradeOnce(course(), id);
    JsonNode first = ada.get("/api/submissions/" + id).ok();
    assertThat(first.path("status").asText()).isEqualTo("done");
    assertThat(first.path("final").asBoolean()).isFalse();
    assertThat(first.path("report").path("score").asDouble()).isEqualTo(100);
    assertThat(ada.read("/submissions/" + id)).contains("This is the quick report");
    assertThat(gradebook()).contains("provisional");
    Api.Answer canvas = instructor.get(API + "/gradebook", "format", "canvas");
    assertThat(canvas.body()).doesNotContain("ada");
    assertThat(canvas.headers().firstValue("Lockmark-Left-Out")).hasValue("1");

    StandInRunner.drain(course());
    assertThat(gradebook()).contains("ada,fail,25").doesNotContain("provisional");
    assertThat(ada.get("/api/submissions/" + id).ok().path("final").asBoolean()).isTrue();
  }

  @Test
  void aFailureOfAHiddenTestAloneIsItsOwnMistakeAndItsLinkAgrees() {
    handIn("bo", 40);
    Api ada = student("ada");
    String id = ada.upload(API + "/submissions", StandInRunner.worth(100)).ok().path("id").asText();
    var hidden =
        new Report.ExtraReport(
            "secret",
            true,
            Status.FAILED,
            null,
            0,
            0,
            List.of(Finding.of(Kind.WRONG_RESULT, Stage.EXPLORE, "it differs")));
    Results.store(
        course(),
        course().submissions().find(id).orElseThrow(),
        StandInRunner.report(LOCK, "100", 100).plus(hidden),
        false);
    assertThat(gradebook()).contains("ada,fail");
    assertThat(instructor.read("/assignments/" + LOCK))
        .contains("hidden test", "<strong>1</strong>")
        .doesNotContain("<strong>2</strong>");
    assertThat(instructor.read("/submissions/" + id)).contains("badge fail");
    assertThat(ada.read("/submissions/" + id)).contains("badge pass").doesNotContain("secret");
    assertThat(ada.read(API + "/submissions")).contains("pass").doesNotContain("fail");
  }
}
