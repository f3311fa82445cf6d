package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.assignment.Catalog;
import lockmark.pages.ClassPage;
import lockmark.pages.ClassRow;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages in headless Chromium, and presses their keys and buttons. */
class PagesTest {
  private static final String HOSTILE = "<img src=x onerror=document.title='hacked'></script>\"'&";

  @TempDir Path folder;

  private Page open(Browser browser, String html) throws IOException {
    Page page = browser.newPage();
    page.navigate(Files.writeString(folder.resolve("page.html"), html).toUri().toString());
    assertThat(page.locator("img").count()).as("text that became markup").isZero();
    return page;
  }

  @Test
  void aReportStepsThroughItsScheduleBesideTheSource() throws IOException {
    String source =
        Files.readString(Run.HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java"))
            .replace("victim = me;", "victim = me; // " + HOSTILE);
    Graded graded =
        new Grader(Catalog.installed().find("peterson-lock"))
            .grade(
                Files.writeString(folder.resolve("P.java"), source),
                Options.of(true, null),
                stage -> {});
    try (var browser = new Browser()) {
      Page page = open(browser, ReportPage.render(HOSTILE, graded));
      Locator line = page.locator(".source .current").first();
      Locator stepper = page.locator(".stepper").first();
      assertThat(line.textContent().strip()).startsWith("while (flag[");
      stepper.press("Home");
      stepper.press("ArrowDown");
      assertThat(line.textContent().strip()).startsWith("victim = me;");
      stepper.locator("tbody tr:not(.window)").nth(9).click();
      assertThat(line.textContent().strip()).startsWith("while (flag[");
      stepper.getByText("Back").click();
      assertThat(stepper.locator(".controls span").textContent()).startsWith("step 9");
    }
  }

  @Test
  void onAPhoneEveryThreadIsInSightAndTheWindowIsMarked() throws IOException {
    Graded graded =
        new Grader(Catalog.installed().find("atomic-snapshot"))
            .grade(
                Run.HOME.resolve("assignments/atomic-snapshot/wrong/compares-values.java"),
                Options.of(true, null),
                stage -> {});
    try (var browser = new Browser()) {
      Page page = open(browser, ReportPage.render("t", graded));
      page.setViewportSize(360, 740);
      assertThat(page.locator(".trace th").all())
          .hasSizeGreaterThan(4)
          .allMatch(heading -> heading.boundingBox().x + heading.boundingBox().width <= 360);
      assertThat(page.locator("tr.window").first().textContent()).contains("is paused");
      assertThat(page.locator(".source .window").count()).isPositive();
      Locator folded = page.locator(".trace details").first();
      assertThat(folded.locator("div").first().isVisible()).isFalse();
      folded.locator("summary").click();
      assertThat(folded.locator("div").first().isVisible()).isTrue();
    }
  }

  @Test
  void aHistoryIsDrawnWithItsUnexplainedCall() {
    Graded graded =
        new Grader(Catalog.installed().find("cas-counter"))
            .grade(
                Run.HOME.resolve("assignments/cas-counter/wrong/get-then-set.java"),
                Options.of(true, null),
                stage -> {});
    assertThat(ReportPage.render("t", graded))
        .contains("<rect class=\"call\"")
        .containsOnlyOnce("<rect class=\"unexplained\"");
  }

  @Test
  void aClassIsGroupedSortedAndSearched() throws IOException {
    List<Finding> hang =
        List.of(
            Finding.of(Kind.DEADLOCK, Stage.EXPLORE, HOSTILE)
                .withTrace(List.of(new TraceStep(0, null, null, HOSTILE))));
    List<ClassRow> rows =
        List.of(
            new ClassRow("a", "Zoë", false, "a/report.html", "pass", 100.0, 100, null, List.of()),
            new ClassRow(
                "b", HOSTILE, true, "javascript:b/report.html", "fail", 20.0, 100, HOSTILE, hang),
            new ClassRow("c", "Cy", false, "c/report.html", "fail", 9.5, 100, null, hang));
    try (var browser = new Browser()) {
      Page page = open(browser, ClassPage.render(HOSTILE, rows, List.of(HOSTILE)));
      Locator ids = page.locator("#students tbody tr:not([hidden]) td:nth-child(2)");
      assertThat(page.locator("summary strong").textContent()).isEqualTo("2");
      assertThat(page.evaluate("[...document.links].every(link => link.protocol === 'file:')"))
          .isEqualTo(true);
      page.locator("#students th").nth(3).click();
      assertThat(ids.allTextContents()).containsExactly("c", "b", "a");
      page.locator("#students th").nth(3).click();
      assertThat(ids.allTextContents()).containsExactly("a", "b", "c");
      assertThat(page.locator(".figures dd").allTextContents())
          .containsExactly("100", "43.17", "20", "100");
      assertThat(Browser.obstacles(page)).isEmpty();
      page.locator("#search").fill("zoe");
      assertThat(ids.allTextContents()).containsExactly("a");
    }
  }
}
