package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that no catalog assignment has, each in an assignment of its own. */
class PropertiesTest {
  private static final String SEMAPHORE =
      """
      class Permits {
        int permits;
        Permits(int permits) { this.permits = permits; }
        synchronized void acquire() throws InterruptedException { %s }
        synchronized void release() { permits++; notifyAll(); }
      }
      """;

  @TempDir Path folder;

  /** An assignment that extends one of the catalog's by these lines. */
  private Path assignment(String base, String yaml) throws IOException {
    Path own = Files.createDirectories(folder.resolve("own"));
    Files.writeString(
        own.resolve("assignment.yaml"), "formatVersion: 1\nextends: " + base + "\n" + yaml);
    return own;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "while (permits == 0) { wait(); } permits--; | ",
        "while (permits == 0) { try { wait(); } catch (InterruptedException e) {} } permits--; | deadlock",
        "while (permits == 0) { wait(); } permits--; if (Thread.interrupted()) { throw new InterruptedException(); } | deadlock"
      })
  void anInterruptedCallMustGiveWayAndHaveNoEffect(String body, String kind) throws IOException {
    Path interruptible =
        assignment(
            "semaphore",
            """
        checks:
          safety:
            scenarios:
              - {new: [1], threads: [acquire, acquire release, interrupt(1)]}
              - {new: [1], threads: [acquire release, acquire release, interrupt(1)]}
        """);
    assertThat(Run.check(interruptible, folder, SEMAPHORE.formatted(body)).findings())
        .filteredOn(Finding::fails)
        .extracting(finding -> finding.kind().toString())
        .isEqualTo(kind == null ? List.of() : List.of(kind));
  }

  @Test
  void safetyThatCannotBeSearchedIsNoPass() throws IOException {
    Path tight =
        assignment(
            "filter-lock",
            "checks: {safety: {scenarios: [{threads: [lock unlock, lock unlock, lock unlock, lock unlock], budget: 10}]}}\n");
    Report report = Run.check(tight, Run.HOME.resolve("reference/filter-lock"));
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(report.stage(Stage.EXPLORE).reason()).contains("two preemptions");
  }
}
