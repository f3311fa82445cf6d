package lockmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.launcher.Isolation;
import lockmark.service.Api;
import lockmark.service.OneService;
import lockmark.service.client.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that {@code serve} and {@code runner} share, in processes of their own. */
@Timeout(300)
class RunnerOptionsTest extends OneService {

  @ParameterizedTest
  @ValueSource(strings = {"serve", "runner"})
  void withoutBubblewrapNothingIsGraded(String command) throws Exception {
    ProcessBuilder builder =
        command.equals("serve")
            ? Run.spawn(data, command, "--port", 0, "--data", data, "--database", url)
            : Run.spawn(data, command, "--database", url);
    builder.environment().put("PATH", data.toString());
    Process process = builder.start();
    try {
      assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
          .contains("without bubblewrap", "bwrap is not installed", "--allow-weak-isolation");
      assertThat(process.waitFor()).isEqualTo(2);
      assertThat(instructor.get("/api/queue").ok().path("runners")).isEmpty();
    } finally {
      process.destroyForcibly();
    }
  }

  private static List<ProcessHandle> sandboxes(Process runner) {
    return runner
        .descendants()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .filter(child -> read(child.pid(), "cmdline").contains("SandboxMain"))
        .toList();
  }

  /** Empty once the process has ended. */
  private static String read(long process, String file) {
    try {
      return Files.readString(Path.of("/proc/" + process, file), ISO_8859_1).strip();
    } catch (IOException e) {
      return "";
    }
  }

  private static int niceness(long process) {
    return Integer.parseInt(
        read(process, "stat").replaceFirst("(?s).*\\) ", "").split(" ", -1)[16]);
  }

  private static int sessionNiceness(long process) {
    return Integer.parseInt(read(process, "autogroup").replaceFirst(".* ", ""));
  }

  @Test
  void aRunnerGivesEachSubmissionAFreshJvmThatGivesWayToTheServer() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/thread-self")), "needs Linux");
    ProcessBuilder builder =
        Run.spawn(
            data,
            "runner",
            "--cores",
            1,
            "--fresh-jvm",
            "--nice",
            1,
            "--allow-weak-isolation",
            "--database",
            url);
    Process runner = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      Client ada = student("ada").client;
      assertThat(ada.await(ada.submit(LOCK, null, true, file(WRONG))).score()).isEqualTo(15);
      await(() -> !sandboxes(runner).isEmpty());
      List<ProcessHandle> waiting = sandboxes(runner);
      assertThat(niceness(waiting.get(0).pid()))
          .isEqualTo(Math.min(19, niceness(runner.pid()) + 1));
      if (!read(runner.pid(), "autogroup").isEmpty() && Isolation.whyNotBubblewrap().isEmpty()) {
        int expected = Math.min(19, sessionNiceness(runner.pid()) + 1);
        await(() -> sessionNiceness(waiting.get(0).pid()) == expected);
      }
      assertThat(ada.await(ada.submit(LOCK, null, true, file(WRONG))).score()).isEqualTo(15);
      assertThat(waiting).as("a warm one would have been kept").noneMatch(ProcessHandle::isAlive);
    } finally {
      runner.destroyForcibly().waitFor();
    }
  }

  @Test
  void submitReachesAnotherCourseAndSaysWhenItsNameIsMissing() throws IOException {
    Api founder =
        new Api(address, instructor.post("/api/courses", "id", "cs2").ok().path("token").asText());
    Path token = Files.writeString(data.resolve("token"), founder.token);
    assertThat(
            Run.of(
                    "submit",
                    LOCK,
                    WRONG,
                    "--server",
                    address,
                    "--token-file",
                    token,
                    "--student",
                    "ada")
                .err())
        .contains("--course cs2");
    service.startRunner(1);
    assertThat(
            Run.of(
                    "submit",
                    LOCK,
                    WRONG,
                    "--server",
                    address,
                    "--token-file",
                    token,
                    "--student",
                    "ada",
                    "--course",
                    "cs2")
                .status())
        .isEqualTo(1);
    assertThat(founder.read("/api/courses/cs2/assignments/" + LOCK + "/gradebook"))
        .contains("ada,fail,15");
    assertThat(gradebook()).doesNotContain("ada");
  }
}
