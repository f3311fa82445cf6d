package lockmark.entry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The jars that the user's code may use, in the order in which they are searched. */
public record Libraries(List<Path> jars) {

  /**
   * JUnit 3 and 4, Hamcrest and Jupiter. Each jar is found by a class in it, which is not loaded.
   */
  public static Libraries shipped() {
    return new Libraries(
        Stream.of(
                "org/junit/Test",
                "org/hamcrest/Matchers",
                "org/junit/jupiter/api/Test",
                "org/junit/jupiter/params/ParameterizedTest",
                "org/junit/platform/commons/JUnitException",
                "org/opentest4j/AssertionFailedError",
                "org/apiguardian/api/API")
            .map(Libraries::jarOf)
            .distinct()
            .toList());
  }

  /** Those, and the ones with which JUnit itself runs a test. */
  public static Libraries withEngine() {
    Stream<Path> engine =
        Stream.of(
                "org/junit/jupiter/engine/JupiterTestEngine",
                "org/junit/platform/engine/TestEngine",
                "org/junit/platform/launcher/Launcher")
            .map(Libraries::jarOf);
    return new Libraries(Stream.concat(shipped().jars().stream(), engine).toList());
  }

  private static Path jarOf(String type) {
    return find(type)
        .orElseThrow(
            () -> new IllegalStateException("this installation lacks the jar that holds " + type));
  }

  /** The jar of Lockmark's own that holds the class with that internal name. */
  public static Optional<Path> find(String type) {
    URL url = Libraries.class.getResource("/" + type + ".class");
    try {
      if (url != null && url.openConnection() instanceof JarURLConnection jar) {
        return Optional.of(Path.of(jar.getJarFileURL().toURI()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where Lockmark is installed", e);
    }
    return Optional.empty();
  }
}
