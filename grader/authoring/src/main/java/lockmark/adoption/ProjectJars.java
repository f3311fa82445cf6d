package lockmark.adoption;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lockmark.entry.Libraries;

/** The libraries of a project: the jars in it, and what its build files declare. */
final class ProjectJars {
  /** Lockmark brings JUnit and Hamcrest, and silences logging. The rest only serves a build. */
  private static final Pattern NOT_NEEDED =
      Pattern.compile(
          "(junit|org\\.junit[\\w.]*|org\\.hamcrest|org\\.opentest4j|org\\.apiguardian"
              + "|ch\\.qos\\.logback|net\\.bytebuddy|org\\.projectlombok|org\\.apache\\.maven[\\w.]*"
              + "|com\\.puppycrawl\\.tools):.*|org\\.slf4j:slf4j-(?!api).*"
              + "|org\\.apache\\.logging\\.log4j:log4j-(?!api).*");

  private static final Pattern NOT_NEEDED_FILE =
      Pattern.compile(
          "(?i)(junit(-[\\d.]+|-(jupiter|platform|vintage).*|\\d?)|hamcrest.*|opentest4j.*|apiguardian.*"
              + "|logback-.*|slf4j-(?!api).*|log4j-core.*|byte-buddy.*|lombok.*|.*-(sources|javadoc|wrapper))\\.jar");

  /** By the names that they get in {@code lib}. */
  final Map<String, Path> jars = new TreeMap<>();

  final List<Artifact> missing = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  private final LocalRepository repository;
  private final Set<String> seen = new HashSet<>();
  private final Deque<Artifact> pending = new ArrayDeque<>();

  ProjectJars(ProjectLayout project, LocalRepository repository) throws IOException {
    this.repository = repository;
    project.named(".*\\.jar").forEach(this::add);
    for (Path file : project.named("pom\\.xml")) {
      var pom = new MavenPom(file, repository);
      seen.add(MavenPom.keyOf(file, repository));
      pending.addAll(pom.dependencies(false));
      pom.systemPaths().stream()
          .map(file::resolveSibling)
          .filter(Files::isRegularFile)
          .forEach(this::add);
    }
    for (Path file : project.named("build\\.gradle(\\.kts)?")) {
      pending.addAll(GradleScript.dependencies(file));
    }
    // Breadth first, so that the nearest declaration of an artifact wins, as it does in Maven.
    while (!pending.isEmpty()) {
      resolve(pending.remove());
    }
    if (!has("slf4j-api")
        && project.sources.stream().anyMatch(file -> file.text().contains("org.slf4j."))) {
      Libraries.find("org/slf4j/Logger").ifPresent(this::addOwnSlf4j);
    }
  }

  private void addOwnSlf4j(Path jar) {
    jars.put("slf4j-api.jar", jar);
    missing.removeIf(artifact -> artifact.name().equals("slf4j-api"));
    notes.add("The sources use SLF4J, which was not found, so Lockmark's own copy is taken.");
  }

  private void add(Path jar) {
    String name = String.valueOf(jar.getFileName());
    if (!NOT_NEEDED_FILE.matcher(name).matches()) {
      jars.putIfAbsent(name, jar);
    }
  }

  private boolean has(String name) {
    return jars.keySet().stream()
        .anyMatch(jar -> jar.matches(Pattern.quote(name) + "(-\\d.*)?\\.jar"));
  }

  private void resolve(Artifact declared) {
    if (!seen.add(declared.key())) {
      return;
    } else if (NOT_NEEDED.matcher(declared.key()).matches()) {
      // Code that declares only the back end gets the interface through it.
      if (declared.name().startsWith("log4j-")) {
        pending.add(new Artifact(declared.group(), "log4j-api", declared.version()));
      }
      return;
    }
    Artifact artifact = declared;
    Optional<Path> jar = repository.file(artifact, "jar");
    if (jar.isEmpty() && has(artifact.name())) {
      return;
    } else if (jar.isEmpty()) {
      Optional<Artifact> other = repository.otherVersion(artifact);
      if (other.isEmpty()) {
        missing.add(artifact);
        return;
      }
      artifact = other.get();
      jar = repository.file(artifact, "jar");
      notes.add(
          declared + " is not on this machine, so version " + artifact.version() + " is taken.");
    }
    jars.putIfAbsent(artifact.name() + "-" + artifact.version() + ".jar", jar.orElseThrow());
    Optional<Path> pom = repository.file(artifact, "pom");
    for (Artifact further :
        pom.isEmpty()
            ? List.<Artifact>of()
            : new MavenPom(pom.get(), repository).dependencies(true)) {
      if (!artifact.excludes(further)) {
        Set<String> exclusions = new HashSet<>(artifact.exclusions());
        exclusions.addAll(further.exclusions());
        pending.add(new Artifact(further.group(), further.name(), further.version(), exclusions));
      }
    }
  }
}
