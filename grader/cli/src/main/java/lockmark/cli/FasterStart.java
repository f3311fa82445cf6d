package lockmark.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lockmark.assignment.Installation;
import lockmark.launcher.ClassCache;

/**
 * Keeps the launcher's {@link ClassCache} filled. Lockmark works without it, so any step may fail.
 */
final class FasterStart {
  private static final String GRADER = "cli";
  private static final String TRIED = "\ntried";

  private final ClassCache cache;
  private final Path jar;
  private final Path stamp;

  FasterStart(ClassCache cache) {
    this.cache = cache;
    jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath().normalize();
    stamp = cache.folder().resolve("stamp");
  }

  /** What an archive is good for. The first line is the jar, so that a lost one can be noticed. */
  private String setting() throws IOException {
    return String.join(
        "\n",
        jar.toString(),
        Files.getLastModifiedTime(jar).toMillis() + " " + Files.size(jar),
        System.getProperty("java.home"),
        System.getProperty("java.vm.version"));
  }

  /**
   * Called as a command ends. Recording takes seconds, which a copy that is used only once would
   * never win back, so it starts after the second call; and nobody waits for it.
   */
  void afterCall() {
    try {
      String setting = setting();
      String known = Files.exists(stamp) ? Files.readString(stamp) : "";
      if (known.equals(setting) && System.getenv("CI") == null) {
        Files.writeString(stamp, setting + TRIED);
        List<String> command = new ArrayList<>();
        if (Files.isExecutable(Path.of("/usr/bin/nice"))) {
          command.add("/usr/bin/nice");
        }
        command.addAll(java(List.of(), "prepare"));
        new ProcessBuilder(command)
            .directory(cache.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
      } else if (!known.equals(setting) && !known.equals(setting + TRIED)) {
        Files.createDirectories(cache.folder());
        retire();
        Files.writeString(stamp, setting);
      }
    } catch (IOException e) {
      // The folder cannot be written, so starting stays as slow as it is.
    }
  }

  /** Records the archives, unless they are there. Calls that start together take turns. */
  void prepare() throws IOException, InterruptedException {
    Files.createDirectories(cache.folder());
    try (FileChannel file = FileChannel.open(cache.folder().resolve("lock"), CREATE, WRITE);
        FileLock lock = file.lock()) {
      String done = setting() + TRIED;
      if (!lock.isValid()
          || (Files.exists(cache.options(GRADER))
              && Files.exists(stamp)
              && Files.readString(stamp).equals(done))) {
        return;
      }
      retire();
      Files.writeString(stamp, done);
      List<String> options = new ArrayList<>(cache.recording(GRADER));
      options.add("-D" + ClassCache.RECORDING + "=true");
      ClassCache.run(java(options, "prepare"));
      cache.archive(ClassCache.SANDBOX, ClassCache.sandboxJar());
      cache.archive(GRADER, jar);
    }
    sweep();
  }

  private void retire() throws IOException {
    Files.deleteIfExists(cache.options(GRADER));
    Files.deleteIfExists(cache.options(ClassCache.SANDBOX));
  }

  private List<String> java(List<String> options, String command) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.of(
            List.of(java, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
            options,
            List.of(
                "-Dlockmark.home=" + Installation.home().toAbsolutePath(),
                "-Dlockmark.cache=" + cache.folder()),
            List.of("-jar", jar.toString(), command))
        .flatMap(List::stream)
        .toList();
  }

  /** Deletes the archives of copies of Lockmark that are gone. */
  private void sweep() throws IOException {
    try (Stream<Path> folders = Files.list(cache.folder().resolveSibling(""))) {
      for (Path other : folders.filter(one -> Files.exists(one.resolve("cli.jsa"))).toList()) {
        Path note = other.resolve("stamp");
        if (Files.exists(note)
            && Files.readString(note).lines().limit(1).map(Path::of).allMatch(Files::notExists)) {
          for (String name :
              List.of(
                  "cli.options",
                  "harness.options",
                  "cli.jsa",
                  "harness.jsa",
                  "stamp",
                  "lock",
                  "")) {
            boolean unused = other.resolve(name).toFile().delete();
          }
        }
      }
    }
  }
}
