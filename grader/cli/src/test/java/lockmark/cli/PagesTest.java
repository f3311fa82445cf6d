package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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

/** Opens the pages in headless Chromium, from a frame that presses their keys and buttons. */
class PagesTest {
  private static final String HOSTILE = "<img src=x onerror=document.title='hacked'></script>\"'&";

  @TempDir Path folder;

  /** Runs the script, in which {@code d} is the page's document, and gives what it returns. */
  private String drive(String html, String script) throws IOException {
    Files.writeString(folder.resolve("page.html"), html);
    Path driver =
        Files.writeString(
            folder.resolve("driver.html"),
            "<meta charset=utf-8><iframe src=page.html onload='run(this.contentDocument)'></iframe><script>function run(d) { const seen = (() => {"
                + script
                + "})(); document.body.textContent = 'SEEN ' + [seen, d.querySelectorAll('img').length + ' images'].flat().join('|') + ' END'; }</script>");
    Process chromium =
        Browser.start(
            folder.resolve("profile"),
            "--allow-file-access-from-files",
            "--dump-dom",
            driver.toUri().toString());
    String dom = new String(chromium.getInputStream().readAllBytes(), UTF_8);
    chromium.onExit().join();
    return dom.replaceFirst("(?s).*SEEN (.*) END.*", "$1");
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
    String seen =
        drive(
            ReportPage.render(HOSTILE, graded),
            """
        const press = key => d.querySelector('.stepper').dispatchEvent(new KeyboardEvent('keydown', {key}));
        const line = () => d.querySelector('.source .current').textContent.trim().slice(0, 12);
        const seen = [line()];
        press('Home'); press('ArrowDown'); seen.push(line());
        d.querySelectorAll('.stepper tbody tr')[9].click(); seen.push(line());
        d.querySelector('[data-by="-1"]').click(); seen.push(d.querySelector('.controls span').textContent.slice(0, 6));
        return seen;""");
    assertThat(seen).isEqualTo("while (flag[|victim = me;|while (flag[|step 9|0 images");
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
    String seen =
        drive(
            ClassPage.render(HOSTILE, rows, List.of(HOSTILE)),
            """
        const ids = () => [...d.querySelectorAll('#students tbody tr:not([hidden])')].map(row => row.cells[1].textContent).join('');
        const seen = [d.querySelector('summary strong').textContent, [...d.links].every(link => link.protocol === 'file:')];
        d.querySelectorAll('#students th')[3].click(); seen.push(ids());
        d.querySelectorAll('#students th')[3].click(); seen.push(ids());
        d.getElementById('search').value = 'zoe'; d.getElementById('search').dispatchEvent(new Event('input')); seen.push(ids());
        return seen;""");
    assertThat(seen).isEqualTo("2|true|cba|abc|a|0 images");
  }
}
