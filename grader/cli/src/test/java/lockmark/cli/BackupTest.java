package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import lockmark.service.Api;
import lockmark.service.ServiceFixture;
import lockmark.service.store.Dialect;
import org.junit.jupiter.api.Test;

/** {@code lockmark backup} and {@code restore}. */
class BackupTest extends ServiceFixture {
  private Run run(String command, Path file) {
    return dialect == Dialect.SQLITE && url.contains("lockmark.db")
        ? Run.of(command, file, "--data", data)
        : Run.of(command, file, "--data", data, "--database", url);
  }

  private static String everything(Api caller) {
    return String.join(
        "",
        List.of(
                API + "/gradebook",
                API + "/submissions",
                API + "/extensions",
                "/api/students",
                "/api/history",
                "/api/assignments")
            .stream()
            .map(caller::read)
            .toList());
  }

  private void fillIn() throws IOException {
    instructor.post("/api/course", "timeZone", "Europe/Berlin").ok();
    importRoster("Name,ID,Login\nAda Çelik,1,ada\nBo,2,bo\nTwin,3,twin\n").ok();
    instructor
        .upload(
            "/api/assignments",
            assignmentWorth(50),
            "id",
            LOCK,
            "deadline",
            "2027-03-01 10:00",
            "penaltyPerDay",
            12.5)
        .ok();
    handIn("ada", 100);
    handIn("twin", 40);
    instructor.post("/api/students/merge", "student", "twin", "into", "bo").ok();
    instructor.post(API + "/extensions", "student", "bo", "deadline", "2027-03-09").ok();
  }

  @Test
  void afterAKillTheBackupComesBackAndNothingOfWhatFollowedIt() throws Exception {
    fillIn();
    String ada = student("ada").token;
    stop();
    Process server =
        Run.spawn(
                data,
                "serve",
                "--no-runner",
                "--no-warm-up",
                "--port",
                0,
                "--data",
                data,
                "--database",
                url)
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path file = data.resolve("backups/first.db");
    String atBackup;
    String atKill;
    String waiting;
    try {
      String listening =
          new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8)).readLine();
      var live = new Api(URI.create(listening.split(" ", -1)[2]), instructor.token);
      waiting = live.client.submit(LOCK, "bo", false, file(RIGHT));
      atBackup = everything(live);
      assertThat(run("backup", file).out()).contains("2 students and 3 submissions");
      for (int i = 0; i < 20; i++) {
        live.client.submit(LOCK, "later" + i, true, file(WRONG));
      }
      live.post(API + "/overrides", "student", "ada", "score", 1).ok();
      Run early = run("restore", file);
      assertThat(early.err()).contains("stop the service");
      assertThat(early.status()).isEqualTo(2);
      atKill = everything(live);
    } finally {
      server.destroyForcibly().waitFor();
    }
    assertThat(dialect != Dialect.SQLITE || Files.size(data.resolve("lockmark.db-wal")) > 0)
        .isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    Run restore = run("restore", file);
    assertThat(restore.status()).as(restore.err()).isZero();
    start();
    assertThat(everything(instructor)).isEqualTo(atBackup);
    assertThat(new Api(address, ada).get(API + "/submissions").ok()).hasSize(1);
    service.startRunner(1);
    assertThat(instructor.client.await(waiting).score()).isEqualTo(50);

    // A restore by mistake can be undone, and the kill has lost nothing that was acknowledged.
    stop();
    assertThat(
            run("restore", Path.of(restore.out().replaceFirst("(?s).*kept in (\\S+).*", "$1")))
                .status())
        .isZero();
    start();
    assertThat(everything(instructor)).isEqualTo(atKill);
  }

  @Test
  void aBackupMovesACourseToTheOtherDatabase() throws IOException {
    fillIn();
    String before = everything(instructor);
    Path file = data.resolve("backup.db");
    assertThat(run("backup", file).status()).isZero();
    stop();
    url = databases.empty(dialect == Dialect.SQLITE ? Dialect.POSTGRESQL : Dialect.SQLITE, data);
    assertThat(run("restore", file).out()).startsWith("restored 2 students and 2 submissions");
    start();
    assertThat(everything(instructor)).isEqualTo(before);
    handIn("ada", 50);
    assertThat(history("grade").get(history("grade").size() - 1).path("student").asText())
        .isEqualTo("ada");
  }

  @Test
  void whatIsNoWholeBackupIsRefusedAndChangesNothing() throws IOException {
    fillIn();
    String before = everything(instructor);
    Path file = data.resolve("backup.db");
    assertThat(run("backup", file).status()).isZero();
    assertThat(run("backup", file).err()).contains("--force");
    assertThat(Run.of("backup", data.resolve("b.db"), "--data", data.resolve("typo")).err())
        .contains("there is no database");
    stop();
    byte[] whole = Files.readAllBytes(file);
    for (byte[] bytes :
        List.of(new byte[0], "name,id\n".getBytes(UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
      Run run = run("restore", Files.write(data.resolve("bad.db"), bytes));
      assertThat(run.err()).contains("bad.db is ");
      assertThat(run.status()).isEqualTo(2);
    }
    start();
    assertThat(everything(instructor)).isEqualTo(before);

    stop();
    if (dialect == Dialect.SQLITE) {
      Files.writeString(data.resolve("lockmark.db"), "damaged ".repeat(1000));
    }
    assertThat(run("restore", file).status()).isZero();
    start();
    assertThat(everything(instructor)).isEqualTo(before);
  }
}
