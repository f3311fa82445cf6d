package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lockmark.intake.Upload;
import lockmark.service.client.Client;
import lockmark.service.course.Uploads;
import lockmark.service.store.Dialect;
import lockmark.service.store.Member;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class StorageTest extends ServiceFixture {
  private static final String SUBMISSIONS = API + "/submissions";

  private static Upload large(int percent) {
    return StandInRunner.worth(percent + " ".repeat(600_000));
  }

  @Test
  void noRowCanReferToWhatIsNotThere() {
    student("ada");
    Member ada = course().members().students().get(0);
    Member nobody = course().members().draft(Member.Role.STUDENT, "nobody");
    assertThatThrownBy(() -> course().extensions().set(LOCK, nobody, 1L))
        .hasMessageMatching("(?is).*foreign key.*");
    assertThatThrownBy(() -> course().extensions().set("nothing", ada, 1L))
        .hasMessageMatching("(?is).*foreign key.*");
    assertThatThrownBy(() -> course().tokens().issue(nobody))
        .hasMessageMatching("(?is).*foreign key.*");
  }

  @Test
  void quotasRefuseClearlyAndKeepWhatWasTaken() throws IOException {
    limits = new Uploads.Limits(1, 20, 1, 2);
    restart();
    Api ada = student("ada");
    ada.upload(SUBMISSIONS, large(80)).ok();
    assertThat(ada.upload(SUBMISSIONS, large(90)).refused(413)).contains("quota of 1 MB");
    student("bo").upload(SUBMISSIONS, large(70)).ok();
    student("cy").upload(SUBMISSIONS, large(60)).ok();
    assertThat(instructor.get("/healthz").ok().path("storage").asText()).isEqualTo("ok");
    assertThatThrownBy(() -> student("di").client.submit(LOCK, null, false, large(50)))
        .isInstanceOf(Client.Refused.class)
        .hasMessageContaining("quota of 2 MB is full");
    instructor.upload(SUBMISSIONS, large(50), "student", "newcomer").refused(507);
    assertThat(gradebook()).doesNotContain("newcomer");
    assertThat(instructor.get("/healthz").refused(503)).contains("quota");
    StandInRunner.drain(course());
    assertThat(gradebook()).contains("ada,fail,80", "bo,fail,70", "cy,fail,60", "di,missing");
    assertThat(instructor.read("/metrics")).contains("lockmark_stored_bytes 1800006");
  }

  /** SQLite is given a most pages, and PostgreSQL is made to raise its error for a full disk. */
  @Test
  void aFullDiskRefusesClearlyLosesNothingAndShowsInHealthz() throws IOException {
    List<String> acknowledged = new ArrayList<>(List.of(handIn("ada", 100)));
    String roomy = url;
    if (dialect == Dialect.SQLITE) {
      int pages =
          Jdbi.create(url)
              .withHandle(handle -> handle.select("PRAGMA page_count").mapTo(Integer.class).one());
      url += "&max_page_count=" + (pages + 200);
      restart();
    } else {
      failInserts("submission_files", "POSITION('70'::bytea IN NEW.content) = 1", "53100");
      failInserts("write_probe", "TRUE", "53100");
    }
    acknowledged.add(
        instructor.upload(SUBMISSIONS, large(80), "student", "bo").ok().path("id").asText());
    assertThat(instructor.upload(SUBMISSIONS, large(70), "student", "cy").refused(507))
        .contains("disk is full", "nothing was stored");
    assertThat(instructor.get("/healthz").refused(503)).contains("disk is full");
    assertThat(instructor.read("/")).contains("disk is full");
    assertThat(gradebook()).contains("ada,pass,100", "bo,queued").doesNotContain("cy");

    if (dialect == Dialect.SQLITE) {
      url = roomy;
      restart();
    } else {
      sql("DROP FUNCTION failing CASCADE");
    }
    instructor.get("/healthz").ok();
    acknowledged.add(handIn("cy", 70));
    assertThat(instructor.get(SUBMISSIONS).ok().findValuesAsText("id")).isEqualTo(acknowledged);
    assertThat(gradebook()).contains("bo,fail,80", "cy,fail,70");
  }
}
