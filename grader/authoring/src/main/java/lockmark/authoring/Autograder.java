package lockmark.authoring;

import static java.util.Objects.requireNonNull;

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

/** Packs an assignment, a copy of Lockmark and a platform's entry script. */
public final class Autograder {
  private static final String IN_REPOSITORY = ".lockmark/grader/";

  private final Catalog catalog;
  private final Path jars;

  /**
   * @param jars the folder of Lockmark's jars
   */
  public Autograder(Catalog catalog, Path jars) {
    this.catalog = catalog;
    this.jars = jars;
  }

  public Bundle pack(Assignment assignment, Platform platform) throws IOException {
    Bundle files = new Bundle();
    String home =
        switch (platform) {
          case GITHUB, GITLAB, STUDENTS -> IN_REPOSITORY;
          case PRAIRIELEARN -> "tests/lockmark/";
          default -> "lockmark/";
        };
    addLockmark(files, home, assignment, platform);
    return switch (platform) {
      case GRADESCOPE ->
          files
              .add("setup.sh", text("gradescope-setup.sh"))
              .add("run_autograder", text("gradescope.sh"));
      case CLASSROOM50 -> files.add("autograder.py", text("classroom50.py"));
      case PRAIRIELEARN ->
          files
              .add("tests/run.sh", text("prairielearn.sh"))
              .add("grading.json", text("prairielearn.json"));
      case AUTOLAB ->
          new Bundle()
              .add("autograde.tar", Packing.tar(files.add("run.sh", text("autolab.sh"))))
              .add("autograde-Makefile", text("autolab.mk"));
      case GITHUB ->
          files
              .add(home + "github.sh", text("github.sh"))
              .add(".github/workflows/lockmark.yml", text("github.yml"));
      case GITLAB ->
          files
              .add(home + "gitlab.sh", text("gitlab.sh"))
              .add(".gitlab-ci.yml", text("gitlab.yml"));
      case STUDENTS -> {
        StarterProject.of(assignment, Path.of(home, "lockmark")).files().forEach(files::add);
        yield files.add("check", naming("students.sh", assignment));
      }
    };
  }

  private void addLockmark(Bundle files, String to, Assignment assignment, Platform platform)
      throws IOException {
    Path home = requireNonNull(catalog.launcher().getParent());
    for (String name : List.of("lockmark", "lockmark.cmd", "NOTICE")) {
      files.add(to + name, Files.readAllBytes(home.resolve(name)));
    }
    for (String shared : List.of("assignments/families/", "reference/specifications/")) {
      files.addFolder(to + shared, home.resolve(shared), path -> true);
    }
    files.addFolder(to + "lib/", jars, path -> path.endsWith(".jar"));
    files.add(to + "grade.sh", naming("grade.sh", assignment));
    Optional<Path> specification = assignment.specification().map(Path::normalize);
    if (specification.isPresent()
        && Stream.concat(
                assignment.folders().stream(), Stream.of(home.resolve("reference/specifications")))
            .noneMatch(folder -> specification.get().startsWith(folder.normalize()))) {
      throw new AssignmentException(
          "move "
              + specification.get()
              + " into "
              + assignment.folder()
              + ", so that it can be packed");
    }
    for (Path base : assignment.folders().stream().skip(1).toList()) {
      Assignment extended = catalog.find(String.valueOf(base.getFileName()));
      files.addAssignment(to + place(extended) + "/", extended, true);
    }
    String own = to + place(assignment) + "/";
    files.addAssignment(own, assignment, true);
    if (!platform.isPublic()) {
      files.addFolder(own + "reference/", assignment.reference(), path -> path.endsWith(".java"));
    }
    if (platform.runsHidden()) {
      files.addFolder(own + "hidden/", assignment.folder().resolve("hidden"), path -> true);
    }
  }

  private static String place(Assignment assignment) {
    return (assignment.isInCatalog() ? "assignments/" : "course/") + assignment.id();
  }

  private static String naming(String script, Assignment assignment) {
    String quoted = "'" + place(assignment).replace("'", "'\\''") + "'";
    return Templates.fill("export/" + script, Map.of("ASSIGNMENT", quoted));
  }

  private static String text(String name) {
    return Templates.fill("export/" + name, Map.of());
  }
}
