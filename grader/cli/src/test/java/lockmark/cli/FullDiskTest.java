package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lockmark.intake.Upload;
import lockmark.launcher.Isolation;
import lockmark.service.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A server whose SQLite database lies on a small file system of its own, which really fills up. */
class FullDiskTest {
  private static final int DISK_BYTES = 16 << 20;
  private static final String SUBMISSIONS = "/api/assignments/peterson-lock/submissions";

  @TempDir Path folder;

  @Test
  @Timeout(300)
  void uploadsStopBeforeTheDiskIsFullAndGoOnOnceThereIsRoom() throws Exception {
    Path disk = Files.createDirectory(folder.resolve("disk"));
    List<String> mount =
        List.of(
            "bwrap", "--dev-bind", "/", "/", "--size", "" + DISK_BYTES, "--tmpfs", disk.toString());
    assumeTrue(
        Isolation.whyNotBubblewrap().isEmpty()
            && within(mount, new ProcessBuilder("true")).waitFor() == 0,
        "needs bubblewrap 0.7 or later");
    Process bubblewrap =
        within(
            mount,
            Run.spawn(folder, "serve", "--no-runner", "--no-warm-up", "--port", 0, "--data", disk)
                .redirectOutput(ProcessBuilder.Redirect.PIPE));
    try {
      String listening =
          new BufferedReader(new InputStreamReader(bubblewrap.getInputStream(), UTF_8)).readLine();
      Path inside =
          Path.of(
              "/proc/" + bubblewrap.children().findFirst().orElseThrow().pid() + "/root" + disk);
      var instructor =
          new Api(
              URI.create(listening.split(" ", -1)[2]),
              Files.readString(inside.resolve("instructor-token")).strip());
      Path ballast = Files.write(inside.resolve("ballast"), new byte[DISK_BYTES / 2]);
      var upload = new Upload("large.zip", new byte[300_000]);

      List<String> acknowledged = new ArrayList<>();
      Api.Answer answer = instructor.upload(SUBMISSIONS, upload, "student", "ada");
      while (answer.status() == 202) {
        acknowledged.add(answer.ok().path("id").asText());
        answer = instructor.upload(SUBMISSIONS, upload, "student", "ada");
      }
      assertThat(answer.refused(507)).contains("disk is full");
      instructor.get("/healthz").refused(503);
      instructor
          .post("/api/assignments/peterson-lock/overrides", "student", "ada", "score", 50)
          .ok();

      Path rest = inside.resolve("rest");
      assertThatThrownBy(() -> Files.write(rest, new byte[DISK_BYTES]))
          .isInstanceOf(IOException.class);
      instructor.upload(SUBMISSIONS, upload, "student", "ada").refused(507);
      assertThat(instructor.read("/api/assignments/peterson-lock/gradebook"))
          .contains("ada,queued,50");

      Files.delete(rest);
      Files.delete(ballast);
      instructor.get("/healthz").ok();
      acknowledged.add(
          instructor.upload(SUBMISSIONS, upload, "student", "ada").ok().path("id").asText());
      assertThat(instructor.get(SUBMISSIONS).ok().findValuesAsText("id"))
          .hasSizeGreaterThan(2)
          .isEqualTo(acknowledged);
    } finally {
      bubblewrap.descendants().forEach(ProcessHandle::destroyForcibly);
      bubblewrap.destroyForcibly().waitFor();
    }
  }

  private static Process within(List<String> mount, ProcessBuilder process) throws IOException {
    List<String> command = new ArrayList<>(mount);
    command.addAll(process.command());
    return process.command(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }
}
