package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import lockmark.service.store.Database;
import lockmark.text.Sha256;
import org.junit.jupiter.api.Test;

class SqliteServiceTest extends ServiceContract {
  @Override
  String newDatabase() {
    return Database.sqliteUrl(data.resolve("lockmark.db"));
  }

  @Test
  void theInstructorsTokenIsPrivateAndStoredOnlyAsAHash() throws IOException {
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(data.resolve("instructor-token"))))
        .isEqualTo("rw-------");
    String stored =
        Files.readString(data.resolve("lockmark.db"), StandardCharsets.ISO_8859_1)
            + Files.readString(data.resolve("lockmark.db-wal"), StandardCharsets.ISO_8859_1);
    assertThat(stored.contains(Sha256.hex(instructorToken()))).isTrue();
    assertThat(stored.contains(instructorToken())).isFalse();
  }

  @Test
  void anInstructorAndAStudentGetAllTheWayInABrowser() throws Exception {
    startRunner();
    try (var browser = new Browser(data.resolve("profile"))) {
      browser.open(address, "Sign in to Lockmark");
      browser.submit("form", Map.of("token", instructorToken()), "Queue and runners");
      browser.submit("#roster", Map.of("file", "Name\nada\n"), "Issue a token");
      browser.submit(".tokens", Map.of(), "A token for ada");
      String token = browser.evaluate("document.getElementById('token').textContent");
      browser.submit("nav form", Map.of(), "Sign in to Lockmark");

      browser.submit("form", Map.of("token", token), "Assignments");
      browser.open(address.resolve("/assignments/peterson-lock"), "Hand in");
      browser.submit("#upload", Map.of("file", Files.readString(WRONG)), "step 11 of 11");
      browser.submit("nav form", Map.of(), "Sign in to Lockmark");

      browser.submit("form", Map.of("token", instructorToken()), "1 done");
      browser.submit("#publish", Map.of("id", "peterson-lock"), "The class by mistake");
      browser.submit(
          "#override",
          Map.of("student", "ada", "score", "60", "comment", "<b>oral exam</b>"),
          "overridden: <b>oral exam</b>");
      assertThat(
              browser.evaluate(
                  "document.querySelector('#students tbody td:nth-child(4)').textContent"))
          .isEqualTo("60");
    }
  }
}
