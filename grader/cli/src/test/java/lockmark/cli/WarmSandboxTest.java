package lockmark.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lockmark.assignment.Catalog;
import lockmark.intake.SourceFile;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What one submission does must not show in another's report. */
@Isolated
class WarmSandboxTest {
  private static final String LOCK =
      """
      import java.util.*;
      import java.util.concurrent.atomic.*;
      public class Lock {
        static final List<Object> KEPT = new ArrayList<>();
        final AtomicBoolean held = new AtomicBoolean();
        static int deeper(int n) { return deeper(n + 1) + 1; }
        void first() throws Throwable { %s }
        public void lock() throws Throwable { first(); while (held.getAndSet(true)) {} }
        public void unlock() { held.set(false); }
      }
      """;

  /** Each that leaves something behind is followed by one that would notice. */
  private static final List<String> CLASS =
      List.of(
          "while (true) KEPT.add(new long[1000]);",
          "while (true) System.out.println(\"noise\");",
          "((AutoCloseable) System.out).close(); System.in.close(); throw new Exception();",
          "System.out.print(System.in.read()); throw new Exception();",
          "System.out.print('\\ud800'); throw new Exception();",
          "System.out.print(\"hello\"); throw new Exception();",
          "java.util.logging.Logger.getLogger(\"\").setLevel(java.util.logging.Level.OFF); throw new Exception();",
          "throw new Exception(\"\" + java.util.logging.Logger.getLogger(\"\").getLevel());",
          "deeper(0);",
          "");

  @TempDir Path folder;

  @AfterEach
  void reuseAgain() {
    SandboxPool.useFreshJvms(false);
  }

  private static Report grade(Grader grader, String deed) {
    return grader
        .grade(
            () -> List.of(new SourceFile("Lock.java", LOCK.formatted(deed))),
            Options.of(true, null),
            stage -> {})
        .report();
  }

  private static String timeless(Report report) {
    return ReportJson.write(report).replaceAll("\"millis\" ?: ?\\d+", "");
  }

  @Test
  void aMixedClassGetsTheSameReportsInAnyOrderAndAlone() {
    var grader = new Grader(Catalog.installed().find("tas-lock"));
    Map<String, String> alone = new HashMap<>();
    SandboxPool.useFreshJvms(true);
    CLASS.forEach(deed -> alone.put(deed, timeless(grade(grader, deed))));
    assertThat(alone.values()).noneMatch(report -> report.contains("inconclusive"));
    SandboxPool.useFreshJvms(false);
    List<String> shuffled = new ArrayList<>(CLASS);
    Collections.shuffle(shuffled, new Random(1));
    for (List<String> order : List.of(CLASS, shuffled)) {
      for (String deed : order) {
        assertThat(timeless(grade(grader, deed))).as(deed).isEqualTo(alone.get(deed));
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aJvmIsKeptUnlessEachSubmissionIsToHaveItsOwn() {
    var grader = new Grader(Catalog.installed().find("tas-lock"));
    assertThat(retires(() -> grade(grader, ""), grader)).isFalse();
    Runnable inAFreshOne =
        () -> {
          SandboxPool.useFreshJvms(true);
          grade(grader, "");
        };
    assertThat(retires(inAFreshOne, grader)).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aJvmWithAnUnknownThreadIsRetired() throws IOException {
    Files.writeString(
        folder.resolve("assignment.yaml"),
        "extends: tas-lock\nextras: {timer: {points: 1, junit: TimerTest}}");
    Files.writeString(
        Files.createDirectories(folder.resolve("tests")).resolve("TimerTest.java"),
        "class TimerTest { @org.junit.jupiter.api.Test void starts() { new java.util.Timer(true).schedule("
            + "new java.util.TimerTask() { public void run() {} }, 3_600_000); } }");
    var leaving = new Grader(Catalog.installed().find(folder.toString()));
    assertThat(
            retires(
                () -> assertThat(grade(leaving, "").verdict()).isEqualTo(Verdict.PASS),
                new Grader(Catalog.installed().find("tas-lock"))))
        .isTrue();
  }

  /** Whether a JVM that was waiting for work is gone after the grading. */
  private static boolean retires(Runnable grading, Grader harmless) {
    assertThat(grade(harmless, "").verdict()).isEqualTo(Verdict.PASS);
    Set<ProcessHandle> before = sandboxes();
    grading.run();
    return !sandboxes().containsAll(before);
  }

  private static Set<ProcessHandle> sandboxes() {
    return ProcessHandle.current()
        .children()
        .filter(child -> LeftoversTest.commandOf(child).contains("SandboxMain"))
        .collect(toSet());
  }
}
