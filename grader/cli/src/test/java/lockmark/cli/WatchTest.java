package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.service.ServiceFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  @Test
  @Timeout(300)
  void aSaveIsGradedAgain(@TempDir Path folder) throws Exception {
    Path source = Files.copy(ServiceFixture.WRONG, folder.resolve("Peterson.java"));
    var out = new StringWriter();
    var watching =
        new Thread(
            () ->
                Main.run(
                    new PrintWriter(out),
                    new PrintWriter(out),
                    "check",
                    "peterson-lock",
                    source.toString(),
                    "--quick",
                    "--watch"));
    watching.start();
    while (watching.isAlive() && !out.toString().contains("watching")) {
      Thread.sleep(20);
    }
    assertThat(out.toString()).contains("FAIL").doesNotContain("PASS");
    Files.write(source, Files.readAllBytes(ServiceFixture.RIGHT));
    while (watching.isAlive() && !out.toString().matches("(?s).*PASS.*watching.*")) {
      Thread.sleep(20);
    }
    watching.interrupt();
    watching.join();
    assertThat(out.toString()).containsOnlyOnce("PASS  100");
  }
}
