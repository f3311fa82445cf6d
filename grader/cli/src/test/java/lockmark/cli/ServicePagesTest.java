package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.net.URI;
import java.nio.file.Files;
import java.util.Map;
import lockmark.service.ServiceFixture;
import org.junit.jupiter.api.Test;

class ServicePagesTest extends ServiceFixture {
  private Page page;

  private void open(URI at, String expected) {
    page.navigate(at.toString());
    page.getByText(expected).first().waitFor();
  }

  /** Fills in a form and presses its first button. The field {@code file} gets that text. */
  private void submit(String selector, Map<String, String> fields, String expected) {
    Locator form = page.locator(selector).first();
    fields.forEach(
        (name, text) -> {
          Locator input = form.locator("[name=" + name + "]");
          if (name.equals("file")) {
            String file = text.contains("class") ? "Lock.java" : "roster.csv";
            input.setInputFiles(new FilePayload(file, "text/plain", text.getBytes(UTF_8)));
          } else {
            input.fill(text);
          }
        });
    form.locator("button").first().click();
    page.getByText(expected).first().waitFor();
  }

  @Test
  void anInstructorAndAStudentGetAllTheWayInABrowser() throws Exception {
    service.startRunner(1);
    try (var browser = new Browser()) {
      page = browser.newPage();
      open(address, "Sign in to Lockmark");
      submit("form", Map.of("token", instructor.token), "Queue and runners");
      submit("#zone", Map.of("timeZone", "Europe/Berlin"), "Times are in Europe/Berlin");
      submit("#roster", Map.of("file", "Name\nada\n"), "What this roster would do");
      assertThat(instructor.get("/api/students").ok()).isEmpty();
      submit("#confirm", Map.of(), "The roster was imported");
      open(address, "Issue a token");
      submit(".tokens", Map.of(), "A token for ada");
      String token = page.locator("#token").textContent();
      submit("nav form", Map.of(), "Sign in to Lockmark");

      submit("form", Map.of("token", token), "Assignments");
      open(address.resolve("/assignments/peterson-lock"), "Hand in");
      submit("#upload", Map.of("file", Files.readString(WRONG)), "step 11 of 11");
      submit("nav form", Map.of(), "Sign in to Lockmark");

      submit("form", Map.of("token", instructor.token), "1 done");
      submit("#publish", Map.of("id", "peterson-lock"), "The class by mistake");
      submit(
          "#extend", Map.of("student", "ada", "deadline", "5 March 2027 6pm"), "has no deadline");
      open(address.resolve("/assignments/peterson-lock"), "Fri 5 Mar 2027 18:00 CET");
      submit(
          "#override",
          Map.of("student", "ada", "score", "60", "comment", "<b>oral exam</b>"),
          "overridden: <b>oral exam</b>");
      assertThat(score("ada")).isEqualTo(60);
      open(address.resolve("/history"), "score: 15 → 60");
    }
  }
}
