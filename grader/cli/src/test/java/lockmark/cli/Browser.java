package lockmark.cli;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/**
 * The Chromium that is installed, headless and driven by Playwright. No browser is ever downloaded.
 * Only the thread that made it may use it.
 */
final class Browser implements AutoCloseable {
  /** Long, since a page may wait for a grading on a busy machine. */
  private static final double TIMEOUT_MILLIS = 120_000;

  private final Playwright playwright;
  private final com.microsoft.playwright.Browser chromium;

  Browser() {
    Path program = installed("chromium");
    Map<String, String> environment = new HashMap<>();
    environment.put("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
    // Playwright's own Node.js comes only with the profile "checks".
    if (Browser.class.getResource("/driver/linux/node") == null) {
      environment.put("PLAYWRIGHT_NODEJS_PATH", installed("node").toString());
    }
    playwright = Playwright.create(new Playwright.CreateOptions().setEnv(environment));
    chromium =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program)
                    .setArgs(List.of("--disable-gpu", "--disable-quic")));
  }

  /** Without the program the test is skipped, except in CI. */
  private static Path installed(String name) {
    List<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .toList();
    Assumptions.assumeTrue(!found.isEmpty() || System.getenv("CI") != null, "needs " + name);
    return found.stream()
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
  }

  /** A window with cookies of its own, as another person would have. */
  Page newPage() {
    Page page = chromium.newContext().newPage();
    page.setDefaultTimeout(TIMEOUT_MILLIS);
    return page;
  }

  /** The serious and critical obstacles that axe-core finds on the page, each with its place. */
  static List<String> obstacles(Page page) {
    return new AxeBuilder(page)
        .setLegacyMode(true).analyze().getViolations().stream()
            .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
            .map(rule -> rule.getHelp() + ": " + rule.getNodes().get(0).getHtml())
            .toList();
  }

  @Override
  public void close() {
    playwright.close();
  }
}
