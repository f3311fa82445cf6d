package lockmark.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.assignment.Supplied;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.TraceStep;
import lockmark.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A finding says where the fault is, in the student's words, and briefly. */
class ExplanationTest {
  @TempDir Path folder;

  private static Path sample(String assignment, String name) {
    return Run.HOME.resolve("assignments/" + assignment + "/wrong/" + name + ".java");
  }

  private static Finding errorOf(String assignment, String name) throws IOException {
    return Run.firstError(Run.check(assignment, sample(assignment, name)));
  }

  private Report explore(String source) throws IOException {
    return Run.of(
            "explore", Files.writeString(folder.resolve("Program.java"), source), "--json", "-")
        .report();
  }

  private static List<String> events(Finding finding) {
    return TraceStep.unfold(finding.trace()).stream().map(TraceStep::event).toList();
  }

  @Test
  void theWindowSpansAllTheStepsBetweenTheTwoThatMatter() throws IOException {
    Finding finding =
        Run.firstError(
            Run.check(
                "cas-counter",
                folder,
                """
                import java.util.concurrent.atomic.*;
                class Counter {
                  final AtomicInteger value = new AtomicInteger(), calls = new AtomicInteger();
                  int getAndIncrement() {
                    calls.set(calls.get() ^ 1);
                    int seen = value.get();
                    calls.set(calls.get() ^ 1);
                    calls.set(calls.get() ^ 1);
                    value.set(seen + 1);
                    calls.set(calls.get() ^ 1);
                    return seen;
                  }
                }
                """));

    assertThat(requireNonNull(finding.window()).text())
        .matches(
            "this needs thread \\d to run between your lines 6 and 9, where thread \\d is paused");
  }

  @Test
  void aFaultThatNeedsNoSwitchHasNoWindow() throws IOException {
    assertThat(errorOf("cas-consensus", "exchange-overwrites").window()).isNull();
  }

  @Test
  void aWrongResultOfOneThreadNamesTheTestThatDecidesIt() throws IOException {
    Report report =
        Run.check(
            "locked-counter",
            folder,
            """
            class Counter {
              int value;
              synchronized int getAndIncrement() {
                int seen = value;
                if (seen < 0) throw new IllegalStateException();
                if (seen != 1) value++;
                return seen;
              }
            }
            """);

    assertThat(requireNonNull(Run.firstError(report).window()).text())
        .isEqualTo("the run is fine if the test on your line 6 goes the other way once");
  }

  @Test
  void aLoneCallThatHangsNamesItsLoopAndTheTestThatKeepsItThere() throws IOException {
    Report report =
        Run.check(
            "locked-counter",
            folder,
            """
            class Counter {
              int value;
              synchronized int getAndIncrement() {
                while (isBusy()) {}
                return value++;
              }
              boolean isBusy() { return value == 0; }
            }
            """);

    assertThat(requireNonNull(Run.firstError(report).window()).text())
        .contains("never leaves the loop on your line 4", "the test on your line 7");
  }

  @Test
  void aWeakStoreIsTheWindow() throws IOException {
    assertThat(requireNonNull(errorOf("peterson-lock", "lazy-set").window()).text())
        .contains("store on your line");
  }

  @Test
  void aTestGetsAWindowAndItsOwnNamesAndNoPlumbing() throws IOException {
    Finding finding =
        Run.firstError(
            explore(
                """
                import java.util.concurrent.*;
                import java.util.concurrent.atomic.*;
                import org.junit.jupiter.api.*;
                class Program {
                  ScheduledExecutorService pool;
                  @BeforeEach void open() { pool = Executors.newScheduledThreadPool(1); }
                  @AfterEach void close() { pool.shutdownNow(); }
                  @Test void adds() throws Exception {
                    AtomicInteger total = new AtomicInteger();
                    Runnable add = () -> {
                      int seen = total.get();
                      total.set(seen + 1);
                    };
                    Future<?> other = pool.schedule(add, 0, TimeUnit.SECONDS);
                    add.run();
                    other.get();
                    if (total.get() != 2) throw new AssertionError("lost");
                  }
                }
                """));

    assertThat(requireNonNull(finding.window()).text()).contains("between your lines 11 and 12");
    assertThat(events(finding))
        .contains("total.get() -> 0")
        .noneMatch(
            event -> event.matches(".*(<init>|AssertionError#|starts thread \\d ->|lambda#).*"));
    assertThat(finding.trace())
        .noneMatch(step -> step.line() != null && (step.line() == 6 || step.line() == 7));
  }

  @Test
  void aCapturedArrayKeepsItsName() throws IOException {
    Report report =
        explore(
            """
            class Program {
              public static void main(String[] arguments) throws Exception {
                int[] hits = new int[2];
                Thread other = new Thread(() -> hits[1]++);
                other.start();
                hits[1]++;
                other.join();
              }
            }
            """);

    assertThat(Run.firstError(report).message()).contains(" hits[1] on line");
  }

  @Test
  void anInterruptedAcquireSaysThatItThrew() throws IOException {
    Report report =
        explore(
            """
            class Program {
              public static void main(String[] arguments) throws Exception {
                var permits = new java.util.concurrent.Semaphore(1);
                Thread.currentThread().interrupt();
                try { permits.acquire(); } catch (InterruptedException e) {}
                permits.release();
                assert permits.availablePermits() == 1;
              }
            }
            """);

    assertThat(events(Run.firstError(report)))
        .contains("permits.acquire() throws InterruptedException");
  }

  @Test
  void aMethodReferenceIsShownAsItsCall() throws IOException {
    Report report =
        Run.check(
            "dijkstra-lock",
            folder,
            """
            class Claims {
              final java.util.concurrent.atomic.AtomicIntegerArray raised;
              Claims(int threads) { raised = new java.util.concurrent.atomic.AtomicIntegerArray(threads); }
              void lock() {
                while (java.util.stream.IntStream.range(0, raised.length()).map(raised::get).anyMatch(flag -> flag == 1)) {}
                raised.set(ThreadID.get(), 1);
              }
              void unlock() { raised.set(ThreadID.get(), 0); }
            }
            """);

    assertThat(events(Run.firstError(report)))
        .contains("raised.get(1) -> 0")
        .noneMatch(event -> event.contains("anyMatch"));
  }

  @Test
  void anIndexIsTracedToTheThreadsId() throws IOException {
    String source =
        Files.readString(sample("peterson-lock", "swapped-writes"))
            .replace("ThreadID.get()", "(int) Thread.currentThread().getId()");

    assertThat(Run.firstError(Run.check("peterson-lock", folder, source)).hint())
        .startsWith("the index 1012 came from Thread.getId()");
  }

  @Test
  void twoThreadsThatDrawOneIdAreTold() throws IOException {
    Report report =
        Run.check(
            "peterson-lock",
            folder,
            """
            class Peterson {
              volatile int next, victim;
              final ThreadLocal<Integer> id = ThreadLocal.withInitial(() -> next++);
              final java.util.concurrent.atomic.AtomicIntegerArray flag = new java.util.concurrent.atomic.AtomicIntegerArray(2);
              void lock() {
                int me = id.get();
                flag.set(me, 1);
                victim = me;
                while (flag.get(1 - me) == 1 && victim == me) {}
              }
              void unlock() { flag.set(id.get(), 0); }
            }
            """);

    assertThat(Run.firstError(report).hint()).startsWith("threads 0 and 1 both drew the id 0");
  }

  @Test
  void noHintSuggestsALockWhereLocksAreForbidden() throws IOException {
    assertThat(errorOf("tournament-lock", "plain-victim").hint())
        .contains("volatile")
        .doesNotContain("lock");
    assertThat(errorOf("regular-register", "plain-field").hint())
        .doesNotContain("volatile", "lock");
  }

  @Test
  void aHotSpotIsNamed() throws IOException {
    Finding finding = errorOf("combining-tree-counter", "one-shared-counter");

    assertThat(finding.message()).containsPattern("one location, \\w+;");
    assertThat(finding.line()).isNotNull();
  }

  @Test
  void aDriversCallsAndARacingArrayAreInTheStudentsWords() throws IOException {
    assertThat(errorOf("bitonic-sort", "barrier-for-each-merge").hint())
        .containsPattern("in sort\\(an array of 16\\), thread \\d \\w+ \\w+\\[\\d+]");
  }

  @Test
  void theFaultBehindARaceIsReportedTooAndOnlyIfThereIsOne() throws IOException {
    String swapped =
        Files.readString(sample("peterson-lock", "swapped-writes")).replace("volatile ", "");
    Report report = Run.check("peterson-lock", folder, swapped);

    assertThat(report.findings().stream().filter(Finding::fails).map(Finding::kind))
        .containsExactly(Kind.DATA_RACE, Kind.MUTUAL_EXCLUSION);
    assertThat(Run.check("peterson-lock", folder, swapped).findings()).isEqualTo(report.findings());
    assertThat(
            Run.check("peterson-lock", sample("peterson-lock", "plain-flags")).findings().stream()
                .filter(Finding::fails)
                .map(Finding::kind))
        .containsExactly(Kind.DATA_RACE);
  }

  @Test
  void aLongTraceIsFoldedAndCanBeOpened() throws IOException {
    Path sample = sample("universal-construction", "no-helping");
    Finding finding = Run.firstError(Run.check("universal-construction", sample));
    int steps = events(finding).size();

    assertThat(finding.trace()).hasSizeLessThanOrEqualTo(40);
    assertThat(steps).isGreaterThan(100);
    assertThat(Run.of("check", "universal-construction", sample, "--quick", "--full-trace").out())
        .containsPattern("(?m)^ +" + steps + " ")
        .doesNotContain("+ folded");
  }

  @Test
  void theReplayCommandIsQuoted() throws IOException {
    Path copy = Files.copy(sample("cas-counter", "get-then-set"), folder.resolve("my work.java"));

    assertThat(Run.of("check", "cas-counter", copy, "--quick").out())
        .contains("lockmark replay report.json \"" + copy + "\"\n");
  }

  @Test
  void theStartersThreadIdStaysOutOfTheTrace(@TempDir Path project) throws IOException {
    Files.writeString(project.resolve("ThreadID.java"), Supplied.THREAD_ID.text());
    Files.copy(
        Run.HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java"),
        project.resolve("Peterson.java"));
    assertThat(Run.of("check", "peterson-lock", project, "--quick").out())
        .contains("between your lines 15 and 16")
        .doesNotContain("ThreadID.java");
  }
}
