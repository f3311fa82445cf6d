package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grader in a process of its own leaves no process and no file behind, however it ends. */
@EnabledOnOs(OS.LINUX)
class LeftoversTest {
  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({
    "process, interrupt",
    "process, kill",
    "best, interrupt",
    "best, kill",
    "best, finish"
  })
  void theSandboxGoesWithTheGrader(String isolation, String ending) throws Exception {
    var builder =
        Run.spawn(
            temporary,
            "check",
            "bakery-lock",
            Run.HOME.resolve("reference/bakery-lock"),
            "--quick");
    builder.environment().put("LOCKMARK_ISOLATION", isolation);
    Process grader = builder.start();
    List<ProcessHandle> sandbox = List.of();
    while (grader.isAlive() && (sandbox.isEmpty() || !isEmpty(temporary))) {
      Thread.sleep(20);
      sandbox = grader.descendants().filter(p -> commandOf(p).contains("SandboxMain")).toList();
    }
    assertThat(sandbox).isNotEmpty();
    switch (ending) {
      case "kill" -> grader.destroyForcibly();
      case "interrupt" -> grader.destroy();
      default -> assertThat(grader.waitFor()).isZero();
    }
    grader.waitFor();
    for (int tries = 0;
        tries < 3000 && sandbox.stream().anyMatch(p -> !commandOf(p).isEmpty());
        tries++) {
      Thread.sleep(20);
    }
    assertThat(sandbox).allMatch(p -> commandOf(p).isEmpty());
    assertThat(temporary).isEmptyDirectory();
  }

  /** Empty for a process that is gone, even if nobody has reaped it yet. */
  static String commandOf(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
    } catch (IOException e) {
      return "";
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }
}
