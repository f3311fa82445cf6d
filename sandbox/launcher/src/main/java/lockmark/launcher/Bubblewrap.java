package lockmark.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Wraps a command so that it sees only the JDK, the system's libraries and Lockmark's jars. */
final class Bubblewrap {
  private static final List<String> SYSTEM =
      List.of("/usr/lib", "/usr/lib64", "/lib", "/lib64", "/etc/ld.so.cache", "/etc/alternatives");

  static final String NOT_INSTALLED = "bwrap is not installed";

  private Bubblewrap() {}

  private static final class Probe {
    static final Optional<String> PROBLEM = probe();
  }

  /** Why bubblewrap cannot be used here, if it cannot. Containers often forbid its namespaces. */
  static Optional<String> problem() {
    return Probe.PROBLEM;
  }

  private static Optional<String> probe() {
    if (program().isEmpty()) {
      return Optional.of(NOT_INSTALLED);
    }
    try {
      // This option loads the JVM's library and then stops, which takes a few milliseconds.
      Process trial =
          new ProcessBuilder(wrap(List.of(JvmCommand.java(), "-Xinternalversion"), List.of()))
              .redirectErrorStream(true)
              .start();
      String said = new String(trial.getInputStream().readAllBytes(), UTF_8).strip();
      return trial.onExit().join().exitValue() == 0
          ? Optional.empty()
          : Optional.of("bwrap does not work here: " + said);
    } catch (IOException e) {
      return Optional.of("bwrap does not start: " + e.getMessage());
    }
  }

  private static Optional<Path> program() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> Path.of(folder, "bwrap"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /**
   * The command inside its own namespaces, as nobody, with a small private {@code /tmp}.
   *
   * @param readable what it must be able to read, beside the JDK
   */
  static List<String> wrap(List<String> command, List<Path> readable) throws IOException {
    List<String> line = new ArrayList<>(List.of(program().orElseThrow().toString()));
    line.addAll(
        List.of(
            "--unshare-all",
            "--unshare-user",
            "--uid",
            "65534",
            "--gid",
            "65534",
            "--cap-drop",
            "ALL",
            "--die-with-parent",
            "--new-session"));
    line.addAll(List.of("--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp", "--chdir", "/tmp"));
    List<String> paths = new ArrayList<>(SYSTEM);
    paths.add(JvmCommand.javaHome().toString());
    // Linux distributions keep the JDK's configuration in /etc, behind links.
    try (Stream<Path> configuration = Files.list(Path.of("/etc"))) {
      configuration
          .filter(entry -> entry.toString().matches("/etc/(java.*|crypto-policies)"))
          .forEach(entry -> paths.add(entry.toString()));
    }
    readable.forEach(path -> paths.add(path.toString()));
    paths.forEach(path -> line.addAll(List.of("--ro-bind-try", path, path)));
    line.add("--");
    line.addAll(command);
    return line;
  }
}
