package lockmark.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Catalog;

/** A copy of Lockmark that can check one assignment, and needs only a JDK. */
public final class CheckerCopy {
  /** Where it lies in a student's project or repository. */
  static final String IN_REPOSITORY = ".lockmark/grader/";

  private final Catalog catalog;
  private final Map<String, byte[]> jars;

  /**
   * @param jars those of {@link CheckerJars}
   */
  public CheckerCopy(Catalog catalog, Map<String, byte[]> jars) {
    this.catalog = catalog;
    this.jars = jars;
  }

  /** Adds the program, and what the assignment takes from the catalog; not its own folder. */
  void addTo(Bundle files, String to, Assignment assignment) throws IOException {
    Path home = catalog.launcher().resolveSibling("");
    for (String name : List.of("lockmark", "lockmark.cmd", "NOTICE")) {
      files.add(to + name, Files.readAllBytes(home.resolve(name)));
    }
    for (String shared : List.of("assignments/families/", "reference/specifications/")) {
      files.addFolder(to + shared, home.resolve(shared), path -> true);
    }
    jars.forEach((name, bytes) -> files.add(to + "lib/" + name, bytes));
    files.add(to + "lockmark.jar", CheckerJars.starter());
    String top = to.equals(IN_REPOSITORY) ? ".lockmark/" : to;
    files.add(top + ".gitignore", Templates.fill("export/gitignore", Map.of()));
    files.add(top + ".gitattributes", Templates.fill("export/gitattributes", Map.of()));
    for (Assignment part : assignment.eachPart()) {
      Optional<Path> specification = part.specification().map(Path::normalize);
      if (specification.isPresent()
          && Stream.concat(
                  assignment.folders().stream(),
                  Stream.of(home.resolve("reference/specifications")))
              .noneMatch(folder -> specification.get().startsWith(folder.normalize()))) {
        throw new AssignmentException(
            "move "
                + specification.get()
                + " into "
                + assignment.folder()
                + ", so that it can be packed");
      }
    }
    for (Path base : assignment.folders().stream().skip(1).toList()) {
      Assignment extended = catalog.find(String.valueOf(base.getFileName()));
      files.addAssignment(to + place(extended) + "/", extended, true);
    }
  }

  /** Where an assignment's folder lies in the copy. */
  static String place(Assignment assignment) {
    return (assignment.isInCatalog() ? "assignments/" : "course/") + assignment.id();
  }
}
