package lockmark.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The third layer on its own: code that no allow-list has seen, against this test's own file and
 * listener.
 */
class BubblewrapTest {
  /** Prints what it could do. */
  static final class Prober {
    private Prober() {}

    public static void main(String[] arguments) {
      System.out.println("file " + Files.exists(Path.of(arguments[0])));
      System.out.println("jdk " + Files.isWritable(Path.of(System.getProperty("java.home"))));
      System.out.println("others " + (ProcessHandle.allProcesses().count() > 2));
      try (var socket =
          new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[1]))) {
        System.out.println("socket " + socket.isConnected());
      } catch (IOException e) {
        System.out.println("socket false");
      }
    }
  }

  @Test
  void hidesFilesListenersAndProcesses(@TempDir Path folder) throws IOException {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Bubblewrap.problem().isEmpty() || System.getenv("CI") != null, "needs bubblewrap");
    Path file = Files.writeString(folder.resolve("secret"), "secret");
    try (var listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> command =
          List.of(
              JvmCommand.java(),
              "-cp",
              System.getProperty("java.class.path"),
              Prober.class.getName(),
              file.toString(),
              Integer.toString(listener.getLocalPort()));
      assertThat(run(command)).contains("file true", "others true", "socket true");
      assertThat(run(Bubblewrap.wrap(command, JvmCommand.readable())))
          .containsExactly("file false", "jdk false", "others false", "socket false");
    }
  }

  private static List<String> run(List<String> command) throws IOException {
    return new String(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .start()
                .getInputStream()
                .readAllBytes(),
            UTF_8)
        .lines()
        .toList();
  }
}
