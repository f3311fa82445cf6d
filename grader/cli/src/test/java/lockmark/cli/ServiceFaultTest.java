package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lockmark.service.Postgres;
import lockmark.service.ServiceFixture;
import lockmark.service.client.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ServiceFaultTest {
  private static final int SUBMISSIONS = 200;

  @TempDir Path folder;
  private final List<Process> processes = new CopyOnWriteArrayList<>();

  private Process start(Object... arguments) throws IOException {
    Process process =
        Run.spawn(folder, arguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    processes.add(process);
    return process;
  }

  private static Path solution(int number) {
    return number % 5 == 0 ? ServiceFixture.RIGHT : ServiceFixture.WRONG;
  }

  @Test
  @Timeout(600)
  void everyAcknowledgedSubmissionGetsExactlyOneRightReport() throws Exception {
    try (var postgres = new Postgres()) {
      String url = postgres.newDatabase();
      int port = Postgres.freePort();
      Object[] serve = {
        "serve", "--no-runner", "--no-warm-up", "--port", port, "--data", folder, "--database", url
      };
      Object[] run = {
        "runner", "--cores", 1, "--nice", 0, "--allow-weak-isolation", "--database", url
      };
      Process server = start(serve);
      Path token = folder.resolve("instructor-token");
      while (!Files.exists(token) || Files.size(token) == 0) {
        Thread.sleep(100);
      }
      Process runner = start(run);
      start(run);
      var client =
          new Client(URI.create("http://127.0.0.1:" + port), Files.readString(token).strip());
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < SUBMISSIONS; i++) {
        ids.add(client.submit("peterson-lock", "s" + i, true, ServiceFixture.file(solution(i))));
        if (i == SUBMISSIONS / 4) {
          client.await(ids.get(5));
          runner.destroyForcibly().waitFor();
          start(run);
        } else if (i == SUBMISSIONS / 2) {
          server.destroyForcibly().waitFor();
          start(serve);
        } else if (i == 3 * SUBMISSIONS / 4) {
          postgres.control("restart");
        }
      }
      for (int i = 0; i < SUBMISSIONS; i++) {
        assertThat(client.await(ids.get(i)).score())
            .as("submission %d", i)
            .isEqualTo(solution(i).equals(ServiceFixture.RIGHT) ? 100 : 15);
      }
      JsonNode attempts =
          new ObjectMapper()
              .readTree(
                  client.send(client.get("/api/assignments/peterson-lock/submissions")).body());
      assertThat(attempts.findValuesAsText("id")).containsExactlyInAnyOrderElementsOf(ids);
    } finally {
      processes.forEach(process -> process.destroyForcibly().onExit().join());
    }
  }
}
