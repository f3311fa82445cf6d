package lockmark.service;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import lockmark.intake.Upload;
import lockmark.service.store.Runners;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** The order in which work is graded, by whom, and uploads that arrive together. */
class QueueTest extends ServiceFixture {
  private String upload(String student, Object text, boolean quick) {
    return instructor
        .upload(API + "/submissions", StandInRunner.worth(text), "student", student, "quick", quick)
        .ok()
        .path("id")
        .asText();
  }

  private List<String> column(String query) {
    return Jdbi.create(url).withHandle(handle -> handle.select(query).mapTo(String.class).list());
  }

  private void awaitJobs(int count) throws InterruptedException {
    await(() -> column("SELECT task_instance FROM scheduled_tasks").size() == count);
  }

  @Test
  void newWorkGoesFirstAndAFloodGoesBehindEveryoneElse() throws Exception {
    String regraded = upload("old", 50, false);
    String quick = upload("quick", "fragile 10", true);
    awaitJobs(2);
    StandInRunner.gradeOnce(course(), regraded);
    StandInRunner.gradeOnce(course(), quick);
    sql("DELETE FROM scheduled_tasks");
    instructor.post(API + "/regrade", "student", "old").ok();
    awaitJobs(2);
    List<String> flood = IntStream.range(0, 3).mapToObj(i -> upload("flood", i, false)).toList();
    String ada = upload("ada", 1, false);
    String bo = upload("bo", 1, false);
    awaitJobs(7);

    List<String> order =
        List.of(flood.get(0), ada, bo, flood.get(1), flood.get(2), quick, regraded);
    assertThat(order)
        .map(id -> instructor.get("/api/submissions/" + id).ok().path("place").asInt())
        .containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(student("bo").read("/assignments/" + LOCK)).contains("number 3 in the queue");

    // None of these is Java, so a real runner gives each a 0 at once, and the history has the
    // order.
    sql("UPDATE submissions SET score = 1 WHERE score IS NOT NULL");
    int before = history("grade").size();
    service.startRunner(1);
    awaitJobs(0);
    assertThat(
            history("grade").stream()
                .skip(before)
                .map(entry -> entry.path("student").asText())
                .distinct())
        .containsExactly("flood", "ada", "bo", "quick", "old");
  }

  @Test
  void workThatNeedsSeveralCoresWaitsForSuchARunnerWhileOneIsAlive() throws Exception {
    new Runners(course().database()).announce(new Runners.Seen("large", 8, "process"));
    String full = upload("ada", 1, false);
    String quick = upload("bo", 1, true);
    awaitJobs(2);
    service.startRunner(1);
    instructor.client.await(quick);
    awaitJobs(1);
    assertThat(column("SELECT task_name FROM scheduled_tasks"))
        .containsExactly("grade-on-several-cores");
    assertThat(instructor.get("/api/submissions/" + full).ok().path("status").asText())
        .isEqualTo("queued");

    restart();
    service.startRunner(2);
    instructor.client.await(full);
    restart();
    String stranded = upload("cy", 1, false);
    await(
        () ->
            column(
                    "SELECT task_instance FROM scheduled_tasks WHERE task_name = 'grade-on-several-cores'")
                .contains(stranded + ":0"));
    sql("DELETE FROM runners");
    service.startRunner(1);
    assertThat(instructor.client.await(stranded).score()).isZero();
  }

  @Test
  void uploadsThatShareACommitSucceedOrFailEachForItself() throws Exception {
    publish("maxAttempts", 1);
    failInserts("submission_files", "NEW.file_name = 'Broken.java'", "XX000");
    Api ada = student("ada");
    List<Callable<Api.Answer>> uploads = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Upload file = StandInRunner.worth(i);
      String name = "s" + i;
      uploads.add(() -> ada.upload(API + "/submissions", file));
      uploads.add(() -> instructor.upload(API + "/submissions", file, "student", name));
    }
    uploads.add(
        8,
        () ->
            instructor.upload(
                API + "/submissions",
                new Upload("Broken.java", new byte[1]),
                "student",
                "unlucky"));
    ExecutorService clients = Executors.newCachedThreadPool();
    // While the course is locked they pile up, and none may be acknowledged.
    List<Future<Api.Answer>> answers =
        course()
            .change(
                () -> {
                  List<Future<Api.Answer>> sent = uploads.stream().map(clients::submit).toList();
                  assertThatThrownBy(() -> sent.get(1).get(300, TimeUnit.MILLISECONDS))
                      .isInstanceOf(TimeoutException.class);
                  return sent;
                });
    List<Integer> statuses = new ArrayList<>();
    for (Future<Api.Answer> answer : answers) {
      statuses.add(answer.get().status());
    }
    clients.shutdown();
    assertThat(statuses.stream().collect(groupingBy(status -> status, counting())))
        .isEqualTo(Map.of(202, 9L, 403, 7L, 503, 1L));
    assertThat(instructor.get(API + "/submissions").ok()).hasSize(9);
    assertThat(gradebook()).doesNotContain("unlucky");
  }
}
