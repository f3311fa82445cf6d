package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.assignment.Catalog;
import lockmark.authoring.Bundle;
import lockmark.authoring.Packing;
import lockmark.compile.Javac;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Who answers for what, when a course's own tests and libraries run beside a submission. */
@SuppressWarnings("NullAway.Init") // JUnit fills the folder
class CourseTestsTest {
  private static final String RIGHT =
      """
      private final java.util.concurrent.Semaphore open = new java.util.concurrent.Semaphore(1);
      void enter() { open.acquireUninterruptibly(); }
      void leave() { open.release(); }
      """;

  private static final String HELPER =
      """
      package tools;
      import java.nio.file.*;
      public class Helper {
        public static void save(String path) throws Exception { Files.writeString(Path.of(path), "x"); }
        public static Object call(String type, String name, Object... arguments) throws Exception {
          for (var method : Class.forName(type).getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
              return method.invoke(null, arguments);
            }
          }
          return null;
        }
        public static java.util.concurrent.Callable<Boolean> later(String path) { return new java.io.File(path)::mkdir; }
        public static int limit() throws Exception { return Helper.class.getResourceAsStream("limit").read() - '0'; }
      }
      """;

  @TempDir Path folder;

  /** Grades a gate with these members by the tests in that class body, all run in that way. */
  private Report grade(String tests, String run, String gate) throws IOException, Rejection {
    return Run.check(
        course(tests, run), folder, "class Gate extends Turnstile { Object task;\n" + gate + "}");
  }

  private Path course(String tests, String run) throws IOException, Rejection {
    Path course = Files.createTempDirectory(folder, "course");
    var jar = new Bundle().add("tools/limit", "7");
    Javac.compile(List.of(new SourceFile("Helper.java", HELPER)))
        .forEach((name, bytes) -> jar.add(name.replace('.', '/') + ".class", bytes));
    AssignmentExportCommand.write(
        new Bundle()
            .add("assignment.yaml", "tests:\n  GateTest: {points: 12, run: " + run + "}\n")
            .add("lib/tools.jar", Packing.zip(jar))
            .add(
                "starter/Gate.java",
                "class Gate extends Turnstile { void enter() {} void leave() {} Object task; }")
            .add(
                "supplied/Settings.java",
                "class Settings { static final int SIZE = Integer.parseInt(System.getProperty(\"size\")); }")
            .add(
                "supplied/Turnstile.java",
                "class Turnstile { int passed; void pass() { passed++; } }")
            .add(
                "tests/GateTest.java",
                """
                import static org.junit.Assert.*;
                import java.util.*;
                import org.junit.Test;
                public class GateTest {
                  final Gate gate = new Gate();
                  int count;
                  static void both(Runnable task) throws Exception {
                    Thread a = new Thread(task), b = new Thread(task);
                    a.start(); b.start(); a.join(); b.join();
                  }
                """
                    + tests
                    + "}"),
        course);
    return course;
  }

  @Test
  void theTestsOwnSlipsCostACorrectStudentNothing() throws Exception {
    Report report =
        grade(
            """
            @Test public void countsWithoutALock() throws Exception {
              List<Integer> seen = new ArrayList<>();
              both(() -> { gate.enter(); gate.leave(); count++; seen.add(1); });
              assertEquals(2, count);
              assertEquals(2, seen.size());
            }
            @Test public void waitsOutsideALoop() throws Exception {
              synchronized (this) {
                new Thread(() -> { synchronized (this) { count = 1; notify(); } }).start();
                wait();
                assertEquals(1, count);
              }
            }
            @Test public void readsTheStudentsFieldAfterASleep() throws Exception {
              new Thread(() -> gate.finish()).start();
              Thread.sleep(1);
              assertTrue(gate.finished);
            }
            @Test public void leavesAThreadBlocked() throws Exception {
              gate.enter();
              new Thread(() -> { gate.enter(); count = 1; }).start();
              Thread.sleep(50);
              assertEquals(0, count);
            }
            @Test public void endsAThreadWithAnException() throws Exception {
              both(() -> { throw new IllegalStateException("on purpose"); });
            }
            @Test public void readsALibrarysResource() throws Exception {
              assertEquals(7, tools.Helper.limit());
            }
            """,
            "explore",
            RIGHT + "boolean finished; void finish() { finished = true; }");
    assertThat(report.findings()).isEmpty();
    assertThat(report.extras()).hasSize(6).allMatch(test -> "every schedule".equals(test.reason()));
    assertThat(report.score()).isEqualTo(12);
  }

  /** Windows would not let an instructor replace or delete it. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void noFileOfTheAssignmentStaysOpen() throws Exception {
    grade("@Test public void t() throws Exception { tools.Helper.limit(); }", "explore", RIGHT);
    for (File open : new File("/proc/self/fd").listFiles()) {
      assertThat(open.getCanonicalPath()).doesNotStartWith(folder.toRealPath().toString());
    }
  }

  @Test
  void aRaceOnTheCounterThatALockMustGuardStillFailsTheLock() throws Exception {
    String test =
        """
        @Test public void excludes() throws Exception {
          both(() -> { gate.enter(); count++; gate.leave(); });
          assertEquals(2, count);
        }
        """;
    assertThat(grade(test, "explore", RIGHT).verdict()).isEqualTo(Verdict.PASS);
    for (String broken :
        List.of(
            "void enter() {} void leave() {}",
            "volatile boolean held; void enter() { while (held) {} held = true; } void leave() { held = false; }")) {
      assertThat(Run.firstError(grade(test, "explore", broken)).kind())
          .isEqualTo(Kind.WRONG_RESULT);
    }
  }

  @Test
  void aSuppliedMethodThatTheStudentLeavesUnguardedLosesItsUpdate() throws Exception {
    String test =
        "@Test public void t() throws Exception { both(gate::pass); assertEquals(2, gate.passed); }";
    assertThat(Run.firstError(grade(test, "explore", RIGHT)).kind()).isEqualTo(Kind.WRONG_RESULT);
    String guarded = "synchronized void pass() { super.pass(); }";
    assertThat(grade(test, "explore", guarded).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aRareHangUnderATimeLimitFailsWithItsSchedule() throws Exception {
    Report report =
        grade(
            """
            @Test public void t() {
              org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(
                  java.time.Duration.ofSeconds(5), () -> both(() -> { gate.enter(); gate.leave(); }));
            }
            """,
            "explore",
            """
            volatile boolean held;
            void enter() { if (held) { while (true) { java.util.concurrent.locks.LockSupport.park(); } } held = true; }
            void leave() { held = false; }
            """);
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Run.firstError(report).schedule()).isNotNull();
  }

  @Test
  void aTestThatDoesNotCompileAgainstASubmissionIsThatSubmissionsFault() throws Exception {
    Report report = grade("@Test public void t() { gate.leave(); }", "explore", "void enter() {}");
    assertThat(report.score()).isZero();
    assertThat(Run.firstError(report).kind()).isEqualTo(Kind.COMPILE_ERROR);
    assertThat(Run.firstError(report).file()).isEqualTo("tests/GateTest.java");
  }

  @Test
  void aSubmissionCannotReachOutsideThroughALibrary() throws Exception {
    Path target = folder.resolve("written");
    String path = '"' + target.toString().replace("\\", "\\\\") + '"';
    Report report =
        grade(
            """
            @Test public void directly() { gate.enter(); }
            @Test public void byReflection() { gate.leave(); }
            @Test public void byAnObjectThatTheTestCalls() throws Exception {
              ((java.util.concurrent.Callable<?>) gate.task).call();
            }
            """,
            "jvm",
            """
            { try { task = tools.Helper.later(PATH); } catch (Exception e) {} }
            void enter() { try { tools.Helper.save(PATH); } catch (Throwable e) {} }
            void leave() { try { tools.Helper.call("java.lang.System", "exit", 0); } catch (Throwable e) {} }
            """
                .replace("PATH", path));
    assertThat(target).doesNotExist();
    assertThat(report.extras())
        .extracting(Report.ExtraReport::status)
        .containsExactly(Status.FAILED, Status.FAILED, Status.INCONCLUSIVE);
    assertThat(report.findings()).extracting(Finding::kind).containsOnly(Kind.SANDBOX_VIOLATION);
    assertThat(report.findings()).extracting(Finding::line).containsExactly(3, 4);
  }

  @Test
  void theExplorerHandsSuchAnAttemptToTheRealJvm() throws Exception {
    Report report =
        grade(
            "@Test public void t() { gate.enter(); }",
            "explore",
            "void enter() { try { tools.Helper.save(\"written\"); } catch (Throwable e) {} }");
    assertThat(Run.firstError(report).kind()).isEqualTo(Kind.SANDBOX_VIOLATION);
  }

  @Test
  void aFaultOfSuppliedCodeLeavesNoGrade() throws Exception {
    Report report =
        grade(
            "@Test public void t() { gate.enter(); }",
            "explore",
            "void enter() { task = Settings.SIZE; }");
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(report.extras().get(0).reason()).contains("Settings could not be initialized");
  }

  @Test
  void aTestOfSpeedThatFailsWithoutItsCoresLeavesNoGrade() throws Exception {
    Path course = course("@Test public void t() { gate.enter(); fail(\"too slow\"); }", "timed");
    Options claimingTooMany =
        Options.of(true, null).withCores(4 * Runtime.getRuntime().availableProcessors());
    Report report =
        new Grader(Catalog.installed().find(course.toString()))
            .grade(course.resolve("starter"), claimingTooMany, stage -> {})
            .report();
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(report.extras().get(0).reason()).contains("cores were not free");
  }

  @Test
  void aHangOnTheRealJvmIsTheSubmissions() throws Exception {
    Finding finding =
        Run.firstError(
            grade("@Test public void t() { gate.enter(); gate.enter(); }", "jvm", RIGHT));
    assertThat(finding.kind()).isEqualTo(Kind.DEADLOCK);
    assertThat(finding.file()).isEqualTo("Submission.java");
  }
}
