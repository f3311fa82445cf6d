package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.intake.Upload;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import lockmark.service.Api;
import lockmark.service.ServiceFixture;
import lockmark.service.client.Client;
import lockmark.service.store.Backlog;
import org.junit.jupiter.api.Test;

/** The service with a real runner. */
class ServiceGradingTest extends ServiceFixture {
  /** Only the timed runs make enough calls to see it fail. */
  private static final Upload TIRING_COUNTER =
      new Upload(
          "Counter.java",
          """
          public class Counter {
            private int count;

            public synchronized int getAndIncrement() {
              if (count == 5000) {
                throw new IllegalStateException("the counter is full");
              }
              return count++;
            }

            public synchronized int get() {
              return count;
            }
          }
          """
              .getBytes(UTF_8));

  private Run submit(String assignment, Path file, Path token) {
    return Run.of(
        "submit", assignment, file, "--quick", "--server", address, "--token-file", token);
  }

  @Test
  void submitGradesAndExitsAsCheckDoes() throws Exception {
    service.startRunner(1);
    Path token = Files.writeString(data.resolve("token"), student("ada").token);
    Run run = submit(LOCK, WRONG, token);
    assertThat(run.out()).as(run.err()).contains("error[mutual-exclusion]", "victim == me");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).as("a failed quick report is final").isEmpty();
    assertThat(submit("tas-lock", WRONG, token).err()).contains("there is no assignment tas-lock");
    assertThat(instructor.read("/metrics"))
        .contains("lockmark_submissions{status=\"done\"} 1", "lockmark_runners 1");
  }

  @Test
  void theStagesThatCountAreTheInstructorsChoice() throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "the timed runs need two cores");
    instructor.post("/api/assignments", "id", "locked-counter").ok();
    service.startRunner(2);
    Client ada = student("ada").client;
    String id = ada.submit("locked-counter", null, true, TIRING_COUNTER);
    assertThat(ada.awaitAnswer(id, true).report().score()).isEqualTo(25);
    assertThat(history("grade"))
        .map(
            entry ->
                entry.path("after").path("score").asInt()
                    + " "
                    + entry.path("after").path("provisional"))
        .containsExactly("100 true", "25 false");
    assertThat(instructor.read("/api/assignments/locked-counter/gradebook"))
        .contains("ada,fail,25");

    instructor.post("/api/assignments", "id", "locked-counter", "stages", "quick").ok();
    Client bo = student("bo").client;
    Client.Answer answer =
        bo.awaitAnswer(bo.submit("locked-counter", null, false, TIRING_COUNTER), false);
    assertThat(answer.isFinal()).isTrue();
    assertThat(answer.report().stage(Stage.CONTENTION).reason()).contains("not tried");
    assertThat(ada.await(id).score()).isEqualTo(100);
  }

  @Test
  void aLatePdfLeavesTheGradeAsItWas() throws Exception {
    service.startRunner(1);
    Client ada = student("ada").client;
    ada.await(ada.submit(LOCK, null, true, file(RIGHT)));
    assertThat(gradebook())
        .as("it waits for the stages that count")
        .contains(
            "ada,pass,100",
            "points for stress and contention were given without a result",
            "needs two cores")
        .doesNotContain("provisional");
    assertThat(instructor.read("/assignments/" + LOCK)).contains("No runner has two cores");
    publish("deadline", clock.instant(), "penaltyPerDay", 10);
    for (Duration later : List.of(Duration.ZERO, Duration.ofHours(1))) {
      clock.advance(later);
      String pdf =
          ada.submit(LOCK, null, true, new Upload("essay.pdf", "%PDF-1.4".getBytes(UTF_8)));
      assertThat(ada.await(pdf).score()).isZero();
      assertThat(gradebook()).contains("ada,pass,100,100,ada,,no");
    }
  }

  @Test
  void anOwnAssignmentsHiddenPartStaysHidden() throws Exception {
    String hidden =
        "extras: {secret: {points: 7, scenarios: [{threads: [lock unlock, lock unlock]}]}}";
    instructor
        .upload(
            "/api/assignments",
            zip("hw/assignment.yaml", "extends: peterson-lock", "hw/hidden/hidden.yaml", hidden),
            "id",
            "hw1")
        .ok();
    service.startRunner(1);
    Api ada = student("ada");
    String id = ada.client.submit("hw1", null, false, file(RIGHT));
    assertThat(ada.client.await(id).maxScore()).isEqualTo(100);
    assertThat(instructor.client.await(id).score()).isEqualTo(107);
    for (String path :
        List.of(
            "/api/submissions/" + id,
            "/submissions/" + id,
            "/assignments/hw1",
            "/api/assignments/hw1/submissions")) {
      assertThat(ada.read(path)).contains("100").doesNotContain("secret", ">107<", "107.0");
    }
  }

  @Test
  void aSubmissionThatKeepsKillingRunnersEndsWithoutAGrade() throws Exception {
    String id = instructor.client.submit(LOCK, "ada", true, file(RIGHT));
    IntStream.range(0, 4).forEach(death -> new Backlog(course().database()).begin(id, 0));
    service.startRunner(1);
    Report report = instructor.client.await(id);
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(gradebook()).contains("ada,error,,");
  }
}
