package lockmark.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lockmark.protocol.result.Kind;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A batch compiles in a JVM of its own, as it must from Java 20 on. */
@EnabledOnOs(OS.LINUX)
class RunawayCompileTest {
  /** Each line doubles the size of the type that javac has to infer. */
  private static final String RUNAWAY =
      "public class Buffer { Buffer(int n) {} void put(int x) {} int take() { var v0 = 1; "
          + IntStream.range(0, 45)
              .mapToObj(i -> "var v%d = java.util.Map.entry(v%d, v%d);".formatted(i + 1, i, i))
              .collect(joining("\n"))
          + "return 0; } }";

  @TempDir Path folder;

  @Test
  void itIsKilledAndTheRestOfTheClassIsGradedAsEver() throws Exception {
    Path submissions = Files.createDirectories(folder.resolve("class"));
    Path wrong = Run.HOME.resolve("assignments/bounded-buffer/wrong/if-around-wait.java");
    Files.writeString(submissions.resolve("a.java"), RUNAWAY);
    Files.copy(wrong, submissions.resolve("b.java"));
    Files.writeString(submissions.resolve("c.java"), Files.readString(wrong) + " }");
    var command =
        Run.spawn(
            folder,
            "batch",
            "bounded-buffer",
            submissions,
            "--out",
            folder.resolve("out"),
            "--quick");
    command
        .environment()
        .put("JAVA_TOOL_OPTIONS", "-Dlockmark.analyseApart=true -XX:ActiveProcessorCount=1");
    Process batch = command.start();
    Set<ProcessHandle> compilers = new LinkedHashSet<>();
    boolean replacedWhileRunning = false;
    while (!batch.waitFor(20, TimeUnit.MILLISECONDS)) {
      batch
          .children()
          .filter(child -> LeftoversTest.commandOf(child).contains("AnalysisMain"))
          .forEach(compilers::add);
      replacedWhileRunning |=
          compilers.size() == 2
              && compilers.stream().filter(ProcessHandle::isAlive).count() == 1
              && batch.isAlive();
    }
    assertThat(batch.exitValue()).isZero();
    assertThat(compilers).hasSize(2);
    assertThat(replacedWhileRunning).isTrue();
    assertThat(Run.firstError(report("a")).message()).contains("too much time or memory");
    assertThat(report("b").findings())
        .isEqualTo(Run.check("bounded-buffer", submissions.resolve("b.java")).findings())
        .anyMatch(finding -> finding.kind() == Kind.SUSPICIOUS);
    assertThat(Run.firstError(report("c")).kind()).isEqualTo(Kind.COMPILE_ERROR);
  }

  private Report report(String student) throws Exception {
    return ReportJson.read(Files.readAllBytes(folder.resolve("out/" + student + "/report.json")));
  }
}
