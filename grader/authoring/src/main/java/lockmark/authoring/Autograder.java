package lockmark.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;

/** Packs an assignment, a copy of Lockmark and a platform's entry script. */
public final class Autograder {
  /** The runner's limit is on a compressed archive, which is never larger than its files. */
  private static final long CLASSROOM50_BYTES = 10 << 20;

  private final CheckerCopy copy;

  public Autograder(CheckerCopy copy) {
    this.copy = copy;
  }

  public Bundle pack(Assignment assignment, Platform platform) throws IOException {
    if (platform == Platform.STUDENTS) {
      String path = StarterProject.assignmentPath(assignment);
      return StarterProject.of(assignment, copy).add("check", naming("students.sh", path));
    }
    Bundle files = new Bundle();
    String home =
        switch (platform) {
          case GITHUB, GITLAB -> CheckerCopy.IN_REPOSITORY;
          case PRAIRIELEARN -> "tests/lockmark/";
          default -> "lockmark/";
        };
    addLockmark(files, home, assignment, platform);
    return switch (platform) {
      case GRADESCOPE ->
          files
              .add("setup.sh", text("gradescope-setup.sh"))
              .add("run_autograder", text("gradescope.sh"));
      case CLASSROOM50 -> forClassroom50(files);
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
      case STUDENTS -> throw new AssertionError();
    };
  }

  /** The jars go into one archive, which the entry script unpacks. */
  private static Bundle forClassroom50(Bundle files) throws IOException {
    Bundle export = new Bundle().add("autograder.py", text("classroom50.py"));
    var jars = new Bundle();
    files
        .files()
        .forEach((path, bytes) -> (path.endsWith(".jar") ? jars : export).add(path, bytes));
    export.add("jars.tar.gz", Packing.solid(jars));
    long size = export.files().values().stream().mapToLong(bytes -> bytes.length).sum();
    if (size > CLASSROOM50_BYTES) {
      throw new AssignmentException(
          "Classroom 50 fetches at most 10 MiB, and this export would be "
              + (size - CLASSROOM50_BYTES + 1023) / 1024
              + " KiB too large; take what the tests do not need out of the assignment's lib and resources");
    }
    return export;
  }

  private void addLockmark(Bundle files, String to, Assignment assignment, Platform platform)
      throws IOException {
    copy.addTo(files, to, assignment);
    files.add(to + "grade.sh", naming("grade.sh", CheckerCopy.place(assignment)));
    String own = to + CheckerCopy.place(assignment) + "/";
    files.addAssignment(own, assignment, true);
    for (Assignment part : assignment.eachPart()) {
      String folder = assignment.parts().isEmpty() ? own : own + "parts/" + part.id() + "/";
      if (!platform.isPublic()) {
        // An inherited reference was not written for this course's class name and constructor.
        Path reference = part.reference();
        files.addFolder(
            reference.startsWith(assignment.folder())
                ? folder + "reference/"
                : to + "reference/" + reference.getFileName() + "/",
            reference,
            path -> path.endsWith(".java"));
      }
      if (platform.runsHidden()) {
        files.addFolder(folder + "hidden/", part.folder().resolve("hidden"), path -> true);
      }
    }
  }

  private static String naming(String script, String assignment) {
    String quoted = "'" + assignment.replace("'", "'\\''") + "'";
    return Templates.fill("export/" + script, Map.of("ASSIGNMENT", quoted));
  }

  private static String text(String name) {
    return Templates.fill("export/" + name, Map.of());
  }
}
