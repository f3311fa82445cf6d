package lockmark.service;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import lockmark.protocol.result.Repair;
import lockmark.report.Report;
import lockmark.service.course.Results;
import lockmark.service.store.Attempt;
import lockmark.service.store.Dialect;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** Who gets to see a finding's repair. */
class WithheldRepairTest extends ServiceFixture {
  private static final String EDIT = "let the two writes change places";

  private static Report repaired(boolean hidden, double points) {
    Report report = StandInRunner.report(LOCK, "20", 100);
    return report.withRepair(
        report.findings().get(0), new Repair("Lock.java", 1, EDIT, "swap", "", hidden, points));
  }

  private Attempt upload(Api student) {
    String id =
        student.upload(API + "/submissions", StandInRunner.worth(20)).ok().path("id").asText();
    return course().submissions().find(id).orElseThrow();
  }

  private static String seenBy(Api reader, String id) {
    return Stream.of("/", "/assignments/" + LOCK, "/submissions/" + id, "/api/submissions/" + id)
        .map(reader::read)
        .collect(joining("\n"));
  }

  private static double reportedScore(Api reader, String id) {
    return reader.get("/api/submissions/" + id).ok().path("report").path("score").asDouble();
  }

  @Test
  void theReleaseGivesStudentsItsPointsAndNeverTheEdit() {
    Api ada = student("ada");
    String id = Results.store(course(), upload(ada), repaired(true, 40), false).id();
    assertThat(seenBy(staff("tia", "assistant"), id)).contains(EDIT, "One edit from correct");
    assertThat(score("ada")).isEqualTo(60);
    assertThat(seenBy(ada, id)).doesNotContain(EDIT, "\"repair\"", "partial credit");
    assertThat(reportedScore(ada, id)).isEqualTo(20);

    instructor.post(API + "/release").ok();
    assertThat(seenBy(ada, id))
        .contains("40 of these points are partial credit")
        .doesNotContain(EDIT, "\"repair\"");
    assertThat(reportedScore(ada, id)).isEqualTo(60);

    Api bo = student("bo");
    String shown = Results.store(course(), upload(bo), repaired(false, 0), false).id();
    assertThat(seenBy(bo, shown)).contains(EDIT);
    instructor.post(API + "/release", "released", false).ok();
    assertThat(seenBy(bo, shown)).contains(EDIT);
  }

  @Test
  void aRepairThatARegradeHasOvertakenIsDropped() {
    Attempt round = upload(student("ada"));
    StandInRunner.drain(course());
    instructor.post(API + "/regrade").ok();
    StandInRunner.drain(course());
    Results.storeRepaired(course(), round, repaired(true, 0));
    assertThat(seenBy(instructor, round.id())).doesNotContain(EDIT);
  }

  private int searches() {
    return Jdbi.create(url)
        .withHandle(
            handle ->
                handle
                    .select("SELECT COUNT(*) FROM scheduled_tasks WHERE task_name = 'repair'")
                    .mapTo(Integer.class)
                    .one());
  }

  @Test
  void aRunnerLooksForOneLaterInTheAttemptThatCounts() throws IOException, InterruptedException {
    Api ada = student("ada");
    String replaced = ada.client.submit(LOCK, null, true, file(WRONG));
    String counted = ada.client.submit(LOCK, null, true, file(WRONG));
    service.startRunner(1);
    ada.client.await(counted);
    await(
        () -> {
          sql(
              "UPDATE scheduled_tasks SET execution_time = "
                  + (dialect == Dialect.SQLITE ? "0" : "'epoch'")
                  + " WHERE NOT picked");
          return instructor.read("/api/submissions/" + counted).contains("\"repair\"");
        });
    await(() -> searches() == 0);
    assertThat(instructor.client.await(counted).repair().orElseThrow().slip()).isEqualTo("swap");
    assertThat(instructor.client.await(replaced).repair()).isEmpty();
    assertThat(ada.client.await(counted).repair()).isEmpty();
    assertThat(score("ada")).isEqualTo(15);
  }
}
