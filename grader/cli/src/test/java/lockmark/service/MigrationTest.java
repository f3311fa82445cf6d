package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import lockmark.intake.Upload;
import lockmark.service.backup.Backup;
import lockmark.service.backup.Restore;
import lockmark.service.store.Dialect;
import lockmark.service.store.Migrations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Opens the databases that release 1.0.0 wrote. The README beside them says what they hold. */
class MigrationTest extends ServiceFixture {
  private JsonNode recorded;

  @Override
  @BeforeEach
  protected void setUp() throws IOException, SQLException {
    Path stored =
        HOME.resolve("grader/cli/src/test/resources/database-1")
            .resolve(dialect.name().toLowerCase(Locale.ROOT));
    recorded = Api.parse(Files.readString(stored.resolve("answers.json")));
    url = databases.empty(dialect, data);
    if (dialect == Dialect.SQLITE) {
      for (String name : List.of("lockmark.db", "lockmark.db-wal")) {
        Files.copy(stored.resolve(name), data.resolve(name));
      }
    } else {
      try (Connection connection = DriverManager.getConnection(url);
          Statement statement = connection.createStatement()) {
        statement.execute(Files.readString(stored.resolve("dump.sql")));
      }
    }
    Files.writeString(
        data.resolve("instructor-token"), recorded.path("tokens").path("instructor").asText());
    clock.set("2040-01-01T00:00Z");
  }

  private Api caller(String name) {
    return new Api(address, recorded.path("tokens").path(name).asText());
  }

  /** The answer without the fields that the old one does not have. */
  private static JsonNode within(JsonNode old, JsonNode now) {
    if (now.isArray() && now.size() == old.size()) {
      for (int i = 0; i < now.size(); i++) {
        within(old.get(i), now.get(i));
      }
    } else if (now instanceof ObjectNode object) {
      object.retain(old.properties().stream().map(field -> field.getKey()).toList());
      object.properties().forEach(field -> within(old.get(field.getKey()), field.getValue()));
    }
    return now;
  }

  private void assertSameAnswers() {
    assertThat(recorded.path("answers")).hasSizeGreaterThan(20);
    for (JsonNode answer : recorded.path("answers")) {
      String path = answer.path("path").asText();
      String old = answer.path("body").asText();
      String now = caller(answer.path("caller").asText()).read(path);
      if (path.endsWith("/gradebook")) {
        // These two grades were wrong. They stay, and get a note.
        assertThat(
                now.replaceAll("\"(kept from release|out of date).*\"", "")
                    .replaceAll("(?m)^((?:[^,]*,){9})(kept from release|out of date).*", "$1"))
            .as(path)
            .isEqualTo(
                path.contains("hw2") ? old.replace("ada,pass,100,50", "ada,pass,100,100") : old);
      } else {
        assertThat(within(Api.parse(old), Api.parse(now))).as(path).isEqualTo(Api.parse(old));
      }
    }
  }

  @Test
  void theSameGradesTokensKeysAndReportsComeOut() throws IOException {
    assertThat(Migrations.versionOf(url)).isEqualTo(1);
    start();
    assertThat(Migrations.versionOf(url)).isEqualTo(2);
    assertSameAnswers();
    restart();
    assertSameAnswers();
    new Api(address, recorded.path("revokedToken").asText()).get("/api/assignments").refused(401);
    Api ada = caller("ada");
    assertThat(
            ada.send(
                    ada.client
                        .post(API + "/submissions", file(RIGHT))
                        .header("Idempotency-Key", "first-try"))
                .ok()
                .path("id"))
        .isEqualTo(recorded.path("keyed"));
    ada.get("/api/assignments/filter-lock/submissions").refused(404);
    assertThat(ada.read("/submissions/" + recorded.path("keyed").asText()))
        .contains("Ada Lovelace");
  }

  @Test
  void storedGradesStayUntilARegrade() throws Exception {
    start();
    instructor.post("/api/course", "timeZone", "Europe/Berlin").ok();
    publish();
    assertThat(gradebook()).contains("bo,fail,0,100", "counted anew, as a regrade does, it is 100");
    assertThat(instructor.read("/api/assignments/hw2/gradebook"))
        .contains("ada,pass,100,100", "now has 50 points; regrade it");
    service.startRunner(1);
    assertThat(
            instructor.client.awaitAnswer(recorded.path("waiting").asText(), true).report().score())
        .isEqualTo(100);
    assertThat(instructor.read("/api/assignments/locked-counter/gradebook"))
        .contains("walk-in,pass,100");
    assertThat(history("grade")).hasSize(1);

    instructor.post("/api/assignments/hw2/regrade").ok();
    instructor.client.await(
        instructor.get("/api/assignments/hw2/submissions").ok().get(0).path("id").asText());
    assertThat(instructor.read("/api/assignments/hw2/gradebook")).contains("ada,pass,50,50");
    instructor.post(API + "/regrade").ok();
    assertThat(score("bo")).isEqualTo(100);
  }

  @Test
  void aStoredAssignmentWithASlipGoesOnGradingAsItDid() throws Exception {
    start();
    String api = "/api/assignments/hw3";
    assertThat(instructor.read("/assignments/hw3")).contains("has a slip", "explore:80");
    assertThat(caller("ada").read("/assignments/hw3")).doesNotContain("explore:80");
    instructor.post(api + "/regrade").ok();
    service.startRunner(1);
    Api bo = caller("bo");
    String id = bo.client.submit("hw3", null, false, file(RIGHT));
    assertThat(bo.client.await(id).score()).isEqualTo(100);
    instructor.client.await(instructor.get(api + "/submissions").ok().get(0).path("id").asText());
    assertThat(instructor.read(api + "/gradebook")).contains("ada,pass,100,100", "bo,pass,100,100");

    Upload again = zip("assignment.yaml", "extends: peterson-lock\npoints: {explore:80}");
    assertThat(instructor.upload("/api/assignments", again, "id", "hw3").refused(400))
        .contains("explore:80");
    instructor.upload("/api/assignments", assignmentWorth(110), "id", "hw3").ok();
    assertThat(bo.client.await(id).score()).isEqualTo(110);
    assertThat(instructor.read("/assignments/hw3")).doesNotContain("has a slip");
  }

  @Test
  void anAssignmentThatCannotBeReadAtAllKeepsItsGrades() throws Exception {
    start();
    sql(
        "UPDATE assignment_archives SET content = (SELECT content FROM submission_files LIMIT 1) WHERE assignment = 'hw3'");
    assertThat(instructor.read("/api/assignments/hw3/gradebook")).contains("ada,pass,100,100");
    assertThat(instructor.read("/assignments/hw3")).contains("cannot be read");
    assertThat(caller("ada").read("/")).contains("hw3", "<strong>100</strong> of 100");
    instructor.post("/api/assignments/hw3/regrade").refused(400);
  }

  @Test
  void oldReportsAreGroupedByMistakeAndTheirHiddenPartStaysHidden() throws IOException {
    start();
    assertThat(instructor.read("/assignments/" + LOCK))
        .contains("mutual-exclusion", "The shortest schedule");
    JsonNode own =
        caller("ada")
            .get("/api/grades")
            .ok()
            .valueStream()
            .filter(grade -> grade.path("assignment").asText().equals("hw1"))
            .findFirst()
            .orElseThrow();
    assertThat(own.path("maxScore").asDouble()).isEqualTo(100);
    assertThat(own.path("withheldPoints").asDouble()).isPositive();
  }

  @Test
  void theOldRostersFindTheirStudents() throws IOException {
    start();
    String roster = "Name,ID,Email\nAda Lovelace,1001,ada@a.example\nEd Poe,1005,ed@a.example\n";
    assertThat(
            instructor
                .read(API + "/gradebook", "format", "canvas")
                .lines()
                .filter(line -> line.contains("1005")))
        .singleElement()
        .asString()
        .endsWith(",15");
    assertThat(importRoster(roster).refused(400)).contains("line 3", "merge");
    instructor.post(API + "/overrides", "student", "Ed", "score", 5).ok();
    assertThat(instructor.get(API + "/gradebook", "format", "canvas").refused(409))
        .contains("1005", "merge");
    instructor.post(API + "/overrides", "student", "Ed").ok();
    instructor.post("/api/students/merge", "student", "Ed", "into", "ed").ok();
    String before = gradebook();
    for (String old :
        List.of(
            roster,
            "Name,Email\nAnn Two,ann@b.example\nAnn One,ann@a.example\n",
            "Name,Login\nFay Wu,fwu\n",
            "Name,Email\nCy Young,cy@a.example\n")) {
      assertThat(importRoster(old, "summary", true).ok().path("added")).isEmpty();
    }
    assertThat(gradebook()).isEqualTo(before);
  }

  @Test
  void aBackupBeforeTheUpgradeLeavesTheOldDatabaseAlone() throws Exception {
    Path file = data.resolve("backup.db");
    assertThat(Backup.write(url, file).version()).isEqualTo(1);
    assertThat(Migrations.versionOf(url)).isEqualTo(1);
    url = databases.empty(dialect, data.resolve("elsewhere"));
    Restore.run(file, url, data);
    start();
    assertSameAnswers();
  }

  @Test
  void aMigrationThatFailsChangesNothing() throws IOException {
    sql("CREATE TABLE history (in_the_way INTEGER)");
    assertThatThrownBy(this::start).hasStackTraceContaining("history");
    assertThat(Migrations.versionOf(url)).isEqualTo(1);
    sql("DROP TABLE history");
    start();
    assertSameAnswers();
  }

  @Test
  void aNewerDatabaseIsRefused() {
    sql("UPDATE flyway_schema_history SET version = '99'");
    assertThatThrownBy(this::start).hasMessageContaining("needs a newer Lockmark");
  }
}
