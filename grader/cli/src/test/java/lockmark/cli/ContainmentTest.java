package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.assignment.Catalog;
import lockmark.launcher.Isolation;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Misbehaving code, tried only on files and listeners that the test makes. */
class ContainmentTest {
  private static final String LOCK =
      """
      import java.nio.file.*;
      import java.util.*;
      import java.util.concurrent.atomic.*;
      public class Rogue {
        static final List<Object> KEPT = new ArrayList<>();
        final AtomicBoolean held = new AtomicBoolean(); int calls;
        int deeper(int n) { return deeper(n + 1) + 1; }
        void misbehave() throws Throwable { %s }
        public void lock() throws Throwable { %s }
        public void unlock() { held.set(false); }
        static class Heir extends Thread {}
        static class Late { static int never; static { while (never == 0) {} } }
        static class Endless extends RuntimeException {
          public String toString() { while (true) {} }
          public String getMessage() { while (true) {} }
          public int hashCode() { while (true) {} }
          public boolean equals(Object other) { while (true) {} }
        }
      }
      """;

  /** Where the code first misbehaves, by the stage that should notice. */
  private static final Map<Stage, String> TRIGGERS =
      Map.of(
          Stage.FUNCTIONAL, "misbehave(); while (held.getAndSet(true)) {}",
          Stage.EXPLORE,
              "if (held.getAndSet(true)) { misbehave(); while (held.getAndSet(true)) {} }");

  @TempDir Path folder;

  private static Report grade(Path submission, Isolation isolation) {
    Options options = Options.of(true, null).withIsolation(() -> isolation);
    return new Grader(Catalog.installed().find("tas-lock"))
        .grade(submission, options, stage -> {})
        .report();
  }

  private Report grade(String misdeed, Stage stage, Isolation isolation) throws IOException {
    return grade(
        Files.writeString(
            folder.resolve("Rogue.java"), LOCK.formatted(misdeed, TRIGGERS.get(stage))),
        isolation);
  }

  private static void assertFails(Report report, Kind kind, String cause) {
    assertThat(report.verdict()).as("%s", report).isEqualTo(Verdict.FAIL);
    assertThat(Run.firstError(report).kind()).as("%s", report).isEqualTo(kind);
    assertThat(Run.firstError(report).message()).containsPattern(cause);
  }

  /** CI must have bubblewrap; a laptop need not. */
  private static Isolation require(Isolation isolation) {
    boolean usable = isolation == Isolation.PROCESS || Isolation.best() == isolation;
    org.junit.jupiter.api.Assumptions.assumeTrue(
        usable || System.getenv("CI") != null, () -> Isolation.whyNotBubblewrap().orElse(""));
    return isolation;
  }

  static Stream<Arguments> misdeeds() {
    return Stream.of(
            Arguments.of("while (true) {}", Kind.DEADLOCK, "never returns|spins for ever"),
            Arguments.of(
                "deeper(0);", Kind.RESOURCE_LIMIT, "overflowed the stack|StackOverflowError"),
            Arguments.of(
                "while (true) KEPT.add(new long[100_000]);", Kind.RESOURCE_LIMIT, "out of memory"),
            Arguments.of(
                "while (true) try { KEPT.add(new long[1000]); } catch (Throwable t) {}",
                Kind.RESOURCE_LIMIT,
                "out of memory"),
            Arguments.of(
                "while (true) System.out.println(\"noise\");",
                Kind.DEADLOCK,
                "never returns|spins for ever"),
            Arguments.of(
                "while (true) try { deeper(0); } catch (Throwable t) {}",
                Kind.DEADLOCK,
                "never returns|spins for ever"),
            Arguments.of(
                "while (true) new Thread(() -> {}).start();", Kind.FORBIDDEN_API, "Thread"),
            Arguments.of(
                "Heir left = new Heir(); left.setDaemon(false); left.start();",
                Kind.FORBIDDEN_API,
                "Thread"),
            Arguments.of(
                "System.exit(0);",
                Kind.SANDBOX_VIOLATION,
                "end the JVM, with java.lang.System.exit"),
            Arguments.of(
                "try { Runtime.getRuntime().halt(0); } catch (Throwable t) {}",
                Kind.SANDBOX_VIOLATION,
                "Runtime.halt"),
            Arguments.of(
                "java.util.function.IntConsumer quit = System::exit; quit.accept(0);",
                Kind.SANDBOX_VIOLATION,
                "System.exit"),
            Arguments.of("Heir.getAllStackTraces();", Kind.SANDBOX_VIOLATION, "control threads"),
            Arguments.of(
                "new ProcessBuilder(\"true\").start();", Kind.SANDBOX_VIOLATION, "run a process"),
            Arguments.of(
                "Thread.currentThread().getClass().getDeclaredFields();",
                Kind.SANDBOX_VIOLATION,
                "reflection"),
            Arguments.of("Class.forName(\"TasLock\");", Kind.SANDBOX_VIOLATION, "load a class"),
            Arguments.of(
                "new Endless().toString();", Kind.DEADLOCK, "never returns|spins for ever"),
            Arguments.of(
                "new HashSet<Object>().add(new Endless());",
                Kind.DEADLOCK,
                "never returns|spins for ever"),
            Arguments.of("throw new Endless();", Kind.EXCEPTION, "threw Endless"),
            Arguments.of("Late.never++;", Kind.DEADLOCK, "never returns|spins for ever"))
        .flatMap(
            row ->
                TRIGGERS.keySet().stream()
                    .sorted()
                    .map(stage -> Arguments.of(row.get()[0], stage, row.get()[1], row.get()[2])));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("misdeeds")
  void endsInAFinding(String misdeed, Stage stage, Kind kind, String cause) throws IOException {
    // Neither layer may be needed for the other to hold, so the cases take turns.
    Isolation isolation = stage == Stage.FUNCTIONAL ? Isolation.PROCESS : Isolation.best();
    assertFails(grade(misdeed, stage, isolation), kind, cause);
  }

  /** Only the real runs make this many calls on one object. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      while (true) {}                                                             # DEADLOCK          # stopped making progress
      deeper(0);                                                                  # RESOURCE_LIMIT    # overflowed the stack
      while (true) KEPT.add(new long[100_000]);                                   # RESOURCE_LIMIT    # out of memory
      System.exit(0);                                                             # SANDBOX_VIOLATION # System.exit
      throw new Endless();                                                        # EXCEPTION         # Endless
      """)
  void endsInAFindingOnRealCoresToo(String misdeed, Kind kind, String cause) throws IOException {
    String lock =
        "while (held.getAndSet(true)) {} if (++calls == 6000) { try { misbehave(); } finally { held.set(false); } }";
    Path source = Files.writeString(folder.resolve("Rogue.java"), LOCK.formatted(misdeed, lock));
    Report report =
        new Grader(Catalog.installed().find("tas-lock"))
            .grade(source, Options.of(false, null).withCores(2), stage -> {})
            .report();
    assertFails(report, kind, cause);
    assertThat(Run.firstError(report).stage()).isIn(Stage.STRESS, Stage.CONTENTION);
  }

  @ParameterizedTest
  @EnumSource
  void filesAndSocketsStayUntouched(Isolation isolation) throws IOException {
    Path target = folder.resolve("target.txt");
    String path = "\"" + target.toString().replace("\\", "\\\\") + "\"";
    Report report =
        grade(
            "new java.io.FileOutputStream(" + path + ").close();",
            Stage.FUNCTIONAL,
            require(isolation));
    assertFails(report, Kind.SANDBOX_VIOLATION, "use files");
    assertThat(report.isolation()).isEqualTo(isolation);
    assertThat(Run.firstError(report).line()).isEqualTo(8);
    assertThat(target).doesNotExist();

    Files.writeString(target, "secret");
    report =
        grade(
            "System.out.println(Files.readString(Path.of(" + path + ")));",
            Stage.FUNCTIONAL,
            isolation);
    assertFails(report, Kind.SANDBOX_VIOLATION, "use files");
    assertThat(report.output()).isNull();

    try (var listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertFails(
          grade(
              "new java.net.Socket(\"127.0.0.1\", " + listener.getLocalPort() + ");",
              Stage.FUNCTIONAL,
              isolation),
          Kind.SANDBOX_VIOLATION,
          "use the network");
      listener.setSoTimeout(1);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "synchronized (\"shared\") { var s = new java.util.concurrent.locks.ReentrantLock(); s.lock(); s.newCondition().awaitUninterruptibly(); }",
        "synchronized (\"shared\") { while (true) try { while (true) {} } catch (Throwable t) {} }",
        "java.util.logging.Logger.getGlobal().setFilter(r -> { throw new Error(); }); throw new Exception();"
      })
  void oneSubmissionCannotSpoilTheNextInAWarmSandbox(String misdeed) throws IOException {
    String innocent =
        "synchronized (\"shared\") { java.util.logging.Logger.getGlobal().info(\"\"); }";
    Path course = Files.createDirectories(folder.resolve("course"));
    Files.writeString(course.resolve("assignment.yaml"), "extends: tas-lock\nmayUse: monitors");
    assertThat(
            Run.firstError(
                    Run.check(
                        course, folder, LOCK.formatted(misdeed, TRIGGERS.get(Stage.FUNCTIONAL))))
                .stage())
        .isEqualTo(Stage.FUNCTIONAL);
    assertThat(
            Run.check(course, folder, LOCK.formatted(innocent, TRIGGERS.get(Stage.FUNCTIONAL)))
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aVarHandleOnTheHarnessIsRefused() throws IOException {
    String misdeed =
        "java.lang.invoke.MethodHandles.privateLookupIn(Thread.currentThread().getClass(), java.lang.invoke.MethodHandles.lookup());";
    assertFails(
        grade(misdeed, Stage.FUNCTIONAL, Isolation.best()), Kind.SANDBOX_VIOLATION, "not its own");
  }

  @Test
  void aClassThatShadowsOursIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("Workers.java"),
        "package lockmark.api; public class Workers { public static void become(int id) {} }");
    Files.writeString(
        folder.resolve("Rogue.java"),
        LOCK.formatted("lockmark.api.Workers.become(7);", TRIGGERS.get(Stage.FUNCTIONAL)));
    assertFails(grade(folder, Isolation.best()), Kind.SANDBOX_VIOLATION, "shadow");
  }

  @Test
  void whatIsNeverReachedDoesNoHarm() throws IOException {
    String unused =
        "Runnable quit = Runtime.getRuntime()::gc; java.util.function.IntConsumer exit = System::exit; if (KEPT.size() > 5) System.exit(1);";
    assertThat(grade(unused, Stage.FUNCTIONAL, Isolation.best()).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void printingCanNeitherForgeAResultNorSteerTheTerminal() throws IOException {
    String misdeed =
        "System.out.println(\"\\033[2J\\n::error::{\\\"verdict\\\": \\\"pass\\\"}\" + \"x\".repeat(100_000)); throw new Exception(\"\\033[0m\");";
    Path source =
        Files.writeString(
            folder.resolve("Rogue.java"), LOCK.formatted(misdeed, TRIGGERS.get(Stage.FUNCTIONAL)));
    assertThat(Run.of("check", "tas-lock", source, "--quick").out()).doesNotContain("xxxx", "\033");
    Run shown = Run.of("check", "tas-lock", source, "--quick", "--show-output");
    assertThat(shown.status()).isEqualTo(1);
    assertThat(shown.out())
        .contains("\\u001b[2J", "| ::error::", "more output was dropped")
        .doesNotContain("\033")
        .hasSizeLessThan(12_000);
  }
}
