package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lockmark.assignment.Catalog;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.ReportJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the explorer does about code that the assignment's own scenarios do not reach. */
class DerivedScenariosTest {
  private static final String LOCK =
      """
      import java.util.concurrent.atomic.*;
      class Tas {
        final AtomicBoolean held = new AtomicBoolean();
        int uses;
        void lock() {
          while (held.getAndSet(true)) {}
          if (++uses == 1000) {
            %s
          }
          if (uses < 0) {
            throw new IllegalStateException("<overflow>");
          }
        }
        void unlock() { held.set(false); }
      }
      """;

  @TempDir Path folder;

  @Test
  void aFaultBehindTheCodesOwnThresholdIsFound() throws IOException {
    Finding finding =
        Run.firstError(
            Run.check("tas-lock", folder, LOCK.formatted("held.set(false); held.set(true);")));
    assertThat(finding.kind()).isIn(Kind.MUTUAL_EXCLUSION, Kind.DATA_RACE);
    assertThat(finding.explanation()).contains("calls from thread 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"String", "Job", "Short"})
  void noItemIsDerivedThatTheSubmissionsTypeCannotHold(String type) throws IOException {
    String stack =
        """
        class Job { Job(int number) { if (number < 0) throw new IllegalArgumentException(); } }
        class Pile {
          record Link(ITEM item, Link below) {}
          final java.util.concurrent.atomic.AtomicReference<Link> top = new java.util.concurrent.atomic.AtomicReference<>();
          void push(ITEM item) { top.updateAndGet(old -> new Link(item, old)); }
          ITEM pop() {
            Link old = top.getAndUpdate(link -> link == null ? null : link.below());
            return old == null ? null : old.item();
          }
        }""";
    assertThat(Run.check("treiber-stack", folder, stack.replace("ITEM", type)).score())
        .isEqualTo(100);
  }

  @Test
  void whatNoRunReachesIsListedAndCostsNothing() throws IOException {
    Path source = Files.writeString(folder.resolve("Tas.java"), LOCK.formatted("uses = 0;"));
    Path json = folder.resolve("report.json");
    Path page = folder.resolve("report.html");
    Run run = Run.of("check", "tas-lock", source, "--quick", "--json", json, "--html", page);
    assertThat(run.out()).contains("No run reached Tas.java:11.", "100 of 100");
    assertThat(
            new com.fasterxml.jackson.databind.ObjectMapper()
                .readTree(json.toFile())
                .get("unreached"))
        .hasToString("[{\"file\":\"Tas.java\",\"line\":11}]");
    assertThat(page).content(UTF_8).containsPattern("class=\"unreached\"> +11 .*&lt;overflow&gt;");
  }

  @Test
  void handlersThatJavacAddsAreNotListed() throws IOException {
    String counter =
        """
      class Counter {
        int value;
        int getAndIncrement() {
          synchronized (this) {
            try {
              return value;
            } finally {
              value++;
            }
          }
        }
      }
      """;
    assertThat(Run.check("locked-counter", folder, counter).unreached()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference/ms-queue", "assignments/ms-queue/wrong/no-helping.java"})
  void theReportIsTheSameOnAnyNumberOfCores(String submission) {
    var grader = new Grader(Catalog.installed().find("ms-queue"));
    List<String> reports =
        Stream.of(1, 4)
            .map(
                cores ->
                    grader
                        .grade(
                            Run.HOME.resolve(submission),
                            Options.of(true, null).withCores(cores),
                            stage -> {})
                        .report())
            .map(
                report ->
                    ReportJson.write(
                        List.of(report.findings(), report.stage(Stage.EXPLORE).details())))
            .toList();
    assertThat(reports.get(1)).isEqualTo(reports.get(0));
  }
}
