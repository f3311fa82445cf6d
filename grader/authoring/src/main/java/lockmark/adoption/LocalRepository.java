package lockmark.adoption;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What Maven and Gradle have downloaded to this machine.
 *
 * @param gradle the folder of Gradle's cache that has one for each group
 */
public record LocalRepository(Path maven, Path gradle) {
  private static final Pattern SAFE = Pattern.compile("\\w[\\w.+-]*");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Those of the current user, with Maven's where its settings put it. */
  public static LocalRepository ofUser() {
    Path home = Path.of(System.getProperty("user.home"));
    Path settings = home.resolve(".m2").resolve("settings.xml");
    Path maven =
        Stream.of(settings)
            .filter(Files::isRegularFile)
            .flatMap(file -> MavenPom.children(MavenPom.parse(file), "localRepository").stream())
            .map(
                set ->
                    Path.of(set.getTextContent().strip().replace("${user.home}", home.toString())))
            .findFirst()
            .orElse(home.resolve(".m2").resolve("repository"));
    String gradle =
        System.getenv().getOrDefault("GRADLE_USER_HOME", home.resolve(".gradle").toString());
    return new LocalRepository(maven, Path.of(gradle, "caches", "modules-2", "files-2.1"));
  }

  public LocalRepository withMaven(Path folder) {
    return new LocalRepository(folder, gradle);
  }

  Optional<Path> file(Artifact artifact, String ending) {
    if (!SAFE.matcher(artifact.version()).matches()) {
      return Optional.empty();
    }
    String name = artifact.name() + "-" + artifact.version() + "." + ending;
    return homes(artifact)
        .map(home -> home.resolve(artifact.version()))
        .flatMap(version -> Stream.concat(Stream.of(version), list(version).stream()))
        .map(folder -> folder.resolve(name))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The newest version that has a jar here, of the same major version if there is one. */
  Optional<Artifact> otherVersion(Artifact artifact) {
    String major = artifact.version().replaceFirst("\\..*", "") + ".";
    return homes(artifact)
        .flatMap(home -> list(home).stream())
        .map(folder -> String.valueOf(folder.getFileName()))
        .map(
            version ->
                new Artifact(artifact.group(), artifact.name(), version, artifact.exclusions()))
        .filter(other -> file(other, "jar").isPresent())
        .max(
            Comparator.comparing((Artifact other) -> other.version().startsWith(major))
                .thenComparing(LocalRepository::numbers, Arrays::compare));
  }

  private static int[] numbers(Artifact artifact) {
    return NUMBER
        .matcher(artifact.version())
        .results()
        .mapToInt(n -> Integer.parseInt(n.group()))
        .toArray();
  }

  private Stream<Path> homes(Artifact artifact) {
    return SAFE.matcher(artifact.group()).matches() && SAFE.matcher(artifact.name()).matches()
        ? Stream.of(
            maven.resolve(artifact.group().replace('.', '/')).resolve(artifact.name()),
            gradle.resolve(artifact.group()).resolve(artifact.name()))
        : Stream.empty();
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> inside = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return inside.filter(Files::isDirectory).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
