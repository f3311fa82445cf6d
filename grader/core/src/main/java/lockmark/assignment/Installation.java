package lockmark.assignment;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where this copy of Lockmark lies. It needs no script to tell it. */
public final class Installation {
  private Installation() {}

  /** The folder that holds {@code assignments} and {@code reference}. */
  public static Path home() {
    String named = System.getProperty("lockmark.home");
    return named != null ? Path.of(named) : homeAbove(ownJar());
  }

  /** The jars lie in an archive's {@code lib}, and some folders deeper in a checkout. */
  static Path homeAbove(Path jar) {
    for (Path folder = jar.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("assignments").resolve("families"))) {
        return folder;
      }
    }
    throw new IllegalStateException(
        "there is no assignments folder beside " + jar.getParent() + "; unpack the whole archive");
  }

  /** The folder of the program's jars, if they have been packed into one. */
  public static Optional<Path> lib() {
    return Optional.of(ownJar().resolveSibling(""))
        .filter(folder -> Files.isRegularFile(ownJar()) && folder.endsWith("lib"));
  }

  /** The program's jars; in a build, its class path. */
  public static List<Path> classPath() {
    Path lib = lib().orElse(null);
    if (lib == null) {
      return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .map(entry -> Path.of(entry).toAbsolutePath())
          .toList();
    }
    try (Stream<Path> files = Files.list(lib)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path ownJar() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where Lockmark is installed", e);
    }
  }
}
