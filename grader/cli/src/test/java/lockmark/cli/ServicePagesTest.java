package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Map;
import lockmark.service.ServiceFixture;
import org.junit.jupiter.api.Test;

class ServicePagesTest extends ServiceFixture {
  @Test
  void anInstructorAndAStudentGetAllTheWayInABrowser() throws Exception {
    service.startRunner(1);
    try (var browser = new Browser(data.resolve("profile"))) {
      browser.open(address, "Sign in to Lockmark");
      browser.submit("form", Map.of("token", instructor.token), "Queue and runners");
      browser.submit("#zone", Map.of("timeZone", "Europe/Berlin"), "Times are in Europe/Berlin");
      browser.submit("#roster", Map.of("file", "Name\nada\n"), "What this roster would do");
      assertThat(instructor.get("/api/students").ok()).isEmpty();
      browser.submit("#confirm", Map.of(), "The roster was imported");
      browser.open(address, "Issue a token");
      browser.submit(".tokens", Map.of(), "A token for ada");
      String token = browser.evaluate("document.getElementById('token').textContent");
      browser.submit("nav form", Map.of(), "Sign in to Lockmark");

      browser.submit("form", Map.of("token", token), "Assignments");
      browser.open(address.resolve("/assignments/peterson-lock"), "Hand in");
      browser.submit("#upload", Map.of("file", Files.readString(WRONG)), "step 11 of 11");
      browser.submit("nav form", Map.of(), "Sign in to Lockmark");

      browser.submit("form", Map.of("token", instructor.token), "1 done");
      browser.submit("#publish", Map.of("id", "peterson-lock"), "The class by mistake");
      browser.submit(
          "#extend", Map.of("student", "ada", "deadline", "5 March 2027 6pm"), "has no deadline");
      browser.open(address.resolve("/assignments/peterson-lock"), "Fri 5 Mar 2027 18:00 CET");
      browser.submit(
          "#override",
          Map.of("student", "ada", "score", "60", "comment", "<b>oral exam</b>"),
          "overridden: <b>oral exam</b>");
      assertThat(score("ada")).isEqualTo(60);
      browser.open(address.resolve("/history"), "score: 15 → 60");
    }
  }
}
