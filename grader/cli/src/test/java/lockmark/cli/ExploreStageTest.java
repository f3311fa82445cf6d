package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreStageTest {
  private static final Path SWAPPED =
      Run.HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java");
  private static final String TAS =
      """
      import java.util.concurrent.atomic.*;
      class Tas {
        final AtomicBoolean held = new AtomicBoolean();
        final AtomicLong spins = new AtomicLong();
        final java.util.List<String> log = new java.util.ArrayList<>();
        void lock() { %s }
        void unlock() { held.set(false); }
      }
      """;

  @TempDir Path folder;

  @Test
  void aReplayFailsOnTheFaultWithOrWithoutAHarmlessLineAndPassesOnceItIsMended()
      throws IOException {
    Path report = folder.resolve("report.json");
    Run.of("check", "peterson-lock", SWAPPED, "--quick", "--json", report);
    Run same = Run.of("replay", report, SWAPPED);
    assertThat(same.status()).isEqualTo(1);
    assertThat(same.out()).contains("the recorded schedule still fails");

    String padded =
        Files.readString(SWAPPED)
            .replace("victim = me;", "flag[me].get(); flag[me].get(); victim = me;");
    Run changed =
        Run.of("replay", report, Files.writeString(folder.resolve("Padded.java"), padded));
    assertThat(changed.status()).isEqualTo(1);
    assertThat(changed.out()).contains("explored again");

    assertThat(Run.of("replay", report, Run.HOME.resolve("reference/peterson-lock")).status())
        .isZero();
    assertThat(Run.of("replay", SWAPPED, SWAPPED).err()).contains("cannot be replayed");
  }

  @ParameterizedTest
  @CsvSource({
    "peterson-lock, thread-1-always-yields",
    "ttas-lock, no-test",
    "fine-list, one-lock-around-all",
    "cas-counter, spin-lock"
  })
  void findingsOfEveryOtherSortReplayToo(String id, String sample) throws IOException {
    Path wrong = Run.HOME.resolve("assignments/" + id + "/wrong/" + sample + ".java");
    Path report = folder.resolve("report.json");
    Run.of("check", id, wrong, "--quick", "--json", report);
    assertThat(Run.of("replay", report, wrong).status()).isEqualTo(1);
    assertThat(Run.of("replay", report, Run.HOME.resolve("reference").resolve(id)).status())
        .isZero();
  }

  @Test
  void theSameCodeGetsTheSameFindings() throws IOException {
    Path wrong = Run.HOME.resolve("assignments/ms-queue/wrong/no-helping.java");
    assertThat(Run.check("ms-queue", wrong).findings())
        .isNotEmpty()
        .isEqualTo(Run.check("ms-queue", wrong).findings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; held.getAndSet(true); i++) { if (i == 50_000) return; }",
        "long end = System.nanoTime() + 200_000_000L; while (held.getAndSet(true) && System.nanoTime() < end) {}"
      })
  void aWaiterThatGivesUpAfterLongIsCaught(String body) throws IOException {
    assertThat(Run.firstError(Run.check("tas-lock", folder, TAS.formatted(body))).kind())
        .isEqualTo(Kind.MUTUAL_EXCLUSION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; i < 3000; i++) { held.get(); } while (held.getAndSet(true)) {}",
        "while (held.getAndSet(true)) { System.out.println(\"spin \" + spins.incrementAndGet()); }",
        "int pause = 1; while (held.getAndSet(true)) { for (int i = 0; i < pause; i++) { Thread.onSpinWait(); } pause = Math.min(2 * pause, 65536); }",
        "var seen = new java.util.ArrayList<Object>(); while (held.getAndSet(true)) { seen.add(new Object()); }"
      })
  void longAndCountingLoopsAreNoHang(String body) throws IOException {
    assertThat(Run.check("tas-lock", folder, TAS.formatted(body)).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aHangIsFoundThoughItsLoopCounts() throws IOException {
    String body =
        "if (held.getAndSet(true)) { while (spins.incrementAndGet() > 0) { Thread.yield(); } }";
    assertThat(Run.firstError(Run.check("tas-lock", folder, TAS.formatted(body))).kind())
        .isEqualTo(Kind.DEADLOCK);
  }

  @Test
  void whatCannotBeModelledGivesNoGrade() throws IOException {
    String body =
        "if (held.getAndSet(true)) { java.util.random.RandomGeneratorFactory.all(); while (held.getAndSet(true)) {} }";
    Report report = Run.check("tas-lock", folder, TAS.formatted(body));
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(report.stage(Stage.EXPLORE).reason()).contains("the explorer cannot run");
  }

  @Test
  void assertIsOffUnlessTheAssignmentAsksForIt() throws IOException {
    String source =
        TAS.formatted("while (held.getAndSet(true)) { assert false : \"had to wait\"; }");
    assertThat(Run.check("tas-lock", folder, source).verdict()).isEqualTo(Verdict.PASS);
    Path strict = Files.createDirectory(folder.resolve("strict"));
    Files.writeString(
        strict.resolve("assignment.yaml"),
        "formatVersion: 1\nextends: tas-lock\nassertions: true\n");
    assertThat(Run.firstError(Run.check(strict, folder, source)).message()).contains("had to wait");
  }

  @Test
  void cacheLinesShowWhyQueueLocksScale() throws IOException {
    assertThat(transfersAt16("tas-lock")).isGreaterThan(transfersAt16("ttas-lock"));
    assertThat(transfersAt16("ttas-lock")).isGreaterThan(2 * transfersAt16("mcs-lock"));
  }

  private static double transfersAt16(String id) throws IOException {
    var details =
        (Details.Exploration)
            Run.check(id, Run.HOME.resolve("reference").resolve(id)).stage(Stage.EXPLORE).details();
    return details.cacheLines().stream()
        .filter(row -> row.threads() == 16)
        .findFirst()
        .orElseThrow()
        .transfers();
  }
}
