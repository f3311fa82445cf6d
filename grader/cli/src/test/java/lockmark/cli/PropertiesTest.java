package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private static final String ONE_AGAINST_FIVE = "{threads: [lock unlock, '5x{lock unlock}']}";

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

  /** An assignment that demands bounded overtaking, and searches only that one scenario. */
  private Path overtaking(String base, String keys, String scenario) throws IOException {
    return assignment(
        base,
        """
        mayUse: monitors
        demands: [overtaking]
        checks:
          safety: {mostThreads: ~, scenarios: [%2$s]}
          overtaking: {property: bounded-overtaking, %1$s, scenarios: [%2$s]}
        """
            .formatted(keys, scenario));
  }

  private static void assertPasses(Report report) {
    assertThat(report.findings()).filteredOn(Finding::fails).isEmpty();
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aWaiterStillWaitsWhileTheLockIsBrieflyFree() throws IOException {
    Path own = overtaking("tas-lock", "bound: 2", ONE_AGAINST_FIVE);
    Finding finding = Run.firstError(Run.check(own, Run.HOME.resolve("reference/tas-lock")));
    assertThat(finding.kind()).isEqualTo(Kind.UNFAIR);
    assertThat(finding.message()).contains("thread 0 was passed 3 times");
  }

  @Test
  void theBoundOnOvertakingIsExact() throws IOException {
    String twice =
        """
        class Twice {
          int next, serving, barged;
          boolean held;
          synchronized void lock() throws InterruptedException {
            if (!held && next != serving && barged < 2) { barged++; held = true; return; }
            int ticket = next++;
            while (held || serving != ticket) { wait(); }
            serving++; barged = 0; held = true;
          }
          synchronized void unlock() { held = false; notifyAll(); }
        }
        """;
    assertPasses(Run.check(overtaking("tas-lock", "bound: 2", ONE_AGAINST_FIVE), folder, twice));
    Report report = Run.check(overtaking("tas-lock", "bound: 1", ONE_AGAINST_FIVE), folder, twice);
    assertThat(Run.firstError(report).message()).contains("passed 2 times");
  }

  @Test
  void beingHeldUpAtTheGuardOfAQueueIsNotWaiting() throws IOException {
    String guarded =
        """
        class Guarded {
          final java.util.concurrent.atomic.AtomicBoolean guard = new java.util.concurrent.atomic.AtomicBoolean();
          volatile int next, serving;
          void lock() {
            while (guard.getAndSet(true)) {}
            int ticket = next++;
            guard.set(false);
            while (serving != ticket) {}
          }
          void unlock() { serving++; }
        }
        """;
    Path own =
        overtaking("tas-lock", "bound: 0", "{threads: [lock unlock, lock unlock, lock unlock]}");
    assertPasses(Run.check(own, folder, guarded));
  }

  @ParameterizedTest
  @CsvSource({
    "true, bounded-overtaking",
    "false, bounded-overtaking",
    "true, priority",
    "false, priority"
  })
  void anOwnerThatLocksAgainPassesNobody(boolean fair, String property) throws IOException {
    String source =
        """
        class Owned {
          Thread owner;
          int holds, next, serving;
          synchronized void lock() throws InterruptedException {
            if (owner != Thread.currentThread()) {
              int ticket = next++;
              while (owner != null || (%s && serving != ticket)) { wait(); }
              owner = Thread.currentThread();
            }
            holds++;
          }
          synchronized void unlock() {
            if (owner != Thread.currentThread()) { throw new IllegalMonitorStateException(); }
            if (--holds == 0) { owner = null; serving++; notifyAll(); }
          }
        }
        """;
    Path own =
        overtaking(
            "reentrant-lock",
            "bound: 0",
            "{threads: [lock unlock, '2x{lock lock unlock unlock}']}");
    Path file = own.resolve("assignment.yaml");
    Files.writeString(file, Files.readString(file).replace("bounded-overtaking", property));
    Report report = Run.check(own, folder, source.formatted(fair));
    if (fair) {
      assertPasses(report);
    } else {
      assertThat(Run.firstError(report).kind()).isEqualTo(Kind.UNFAIR);
    }
  }

  /** One that has its permit but is slow; one that is interrupted; a rival that is interrupted. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{new: [2], threads: [acquire release, acquire release, '2x{acquire release}']}",
        "{new: [1], threads: [acquire release, '2x{acquire release}', interrupt(0)]}",
        "{new: [1], threads: [acquire release, acquire release, acquire release, interrupt(2)]}"
      })
  void aSemaphoreThatServesInOrderLetsNobodyPass(String scenario) throws IOException {
    String inOrder =
        """
        class InOrder {
          final java.util.List<Object> queue = new java.util.ArrayList<>();
          int permits;
          InOrder(int permits) { this.permits = permits; }
          synchronized void acquire() throws InterruptedException {
            if (permits > 0) { permits--; return; }
            Object me = new Object();
            queue.add(me);
            try {
              while (queue.contains(me)) { wait(); }
            } catch (InterruptedException e) {
              if (!queue.remove(me)) { release(); }
              throw e;
            }
          }
          synchronized void release() {
            if (queue.isEmpty()) { permits++; } else { queue.remove(0); notifyAll(); }
          }
        }
        """;
    assertPasses(Run.check(overtaking("semaphore", "bound: 0", scenario), folder, inOrder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "focus: [lock] | this key is needed",
        "bound: 1.5 | expected a whole number",
        "bound: 4 | no scenario has enough calls",
        "bound: 1, rivals: [unlock] | unlock acquires nothing"
      })
  void overtakingThatCannotBeCheckedIsRefused(String keys, String message) throws IOException {
    Path own = overtaking("tas-lock", keys, ONE_AGAINST_FIVE);
    assertThat(Run.of("check", own, Run.HOME.resolve("reference/tas-lock"), "--quick").err())
        .contains(message);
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
