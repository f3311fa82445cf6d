package lockmark.authoring;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import lockmark.adopt.CourseLibraries;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Supplied;
import lockmark.handout.HandoutText;
import lockmark.text.ShellWords;
import lockmark.view.TerminalView;

/** A Maven project for a student: the handout, the starter, and a test that runs Lockmark. */
public final class StarterProject {
  private static final String SOURCES = "src/main/java/";

  private StarterProject() {}

  /** How the project's commands name the assignment. */
  public static String assignmentPath(Assignment assignment) {
    return assignment.isInCatalog() ? assignment.id() : ".lockmark/" + assignment.id();
  }

  /** Whether each part has a handout and a starter. */
  public static boolean exists(Assignment assignment) {
    return assignment.eachPart().stream()
        .allMatch(
            part ->
                (Files.isRegularFile(assignment.handout()) || Files.isRegularFile(part.handout()))
                    && Files.isDirectory(part.starter()));
  }

  /** How a student checks the work, in the project's folder. */
  public static String command(Assignment assignment) {
    return "java -jar "
        + CheckerCopy.IN_REPOSITORY
        + "lockmark.jar check "
        + ShellWords.quote(assignmentPath(assignment))
        + " src/main/java";
  }

  /**
   * The project's files, with a copy of Lockmark, so that nothing in it depends on this machine.
   */
  public static Bundle of(Assignment assignment, CheckerCopy copy) throws IOException {
    if (!exists(assignment)) {
      throw new AssignmentException(
          assignment.folder() + " needs a handout.md and a starter folder");
    }
    String handout = HandoutText.forStudents(assignment);
    Map<String, String> values =
        Map.of(
            "NAME", assignment.id().replaceAll("[^\\w.-]", "-"),
            "ASSIGNMENT", escaped(assignmentPath(assignment)),
            "LIBRARIES", libraries(assignment));
    var project =
        new Bundle()
            .add(
                "README.md",
                handout
                    + assignment.eachPart().stream()
                        .map(part -> points(part, assignment))
                        .collect(joining())
                    + Templates.fill("starter-readme.md", Map.of("COMMAND", command(assignment))))
            .add("pom.xml", Templates.fill("starter-pom.xml", values))
            .add(".gitignore", "target/\n")
            .add("src/test/java/LockmarkTest.java", Templates.fill("LockmarkTest.java", Map.of()));
    if (assignment.course().isEmpty() && handout.contains("ThreadID")) {
      project.add(SOURCES + Supplied.THREAD_ID.path(), Supplied.THREAD_ID.text());
    }
    for (Assignment part : assignment.eachPart()) {
      Supplied.helpers(part).forEach(file -> project.add(SOURCES + file.path(), file.text()));
      project.addFolder(SOURCES, part.starter(), path -> true);
      for (Path supplied : part.suppliedFolders()) {
        project.addFolder(SOURCES, supplied, path -> true);
      }
    }
    project.addFolder(
        "src/main/resources/", assignment.folder().resolve("resources"), path -> true);
    copy.addTo(project, CheckerCopy.IN_REPOSITORY, assignment);
    String place =
        assignment.isInCatalog()
            ? CheckerCopy.IN_REPOSITORY + CheckerCopy.place(assignment)
            : assignmentPath(assignment);
    return project.addAssignment(place + "/", assignment, true);
  }

  /** The assignment's jars, as dependencies of the project. */
  private static String libraries(Assignment assignment) {
    var dependencies = new StringBuilder();
    for (Path jar : CourseLibraries.jarsIn(assignment.folder().resolve("lib"))) {
      String path = assignment.folder().relativize(jar).toString().replace(File.separatorChar, '/');
      dependencies.append(
          Templates.fill(
              "starter-library.xml",
              Map.of(
                  "NAME", path.replaceAll("^lib/|\\.jar$", "").replaceAll("[^\\w.-]", "-"),
                  "PATH", escaped(assignmentPath(assignment) + "/" + path))));
    }
    return dependencies.toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  private static String points(Assignment assignment, Assignment whole) {
    String heading = whole.parts().isEmpty() ? "Points" : "Points for " + assignment.id();
    var table = new StringBuilder("\n## " + heading + "\n\n| part | points |\n|---|---|\n");
    assignment
        .rubric()
        .points()
        .forEach(
            (stage, points) ->
                table.append("| " + stage + " | " + TerminalView.points(points) + " |\n"));
    assignment.extras(Set.of()).stream()
        .filter(extra -> !extra.hidden())
        .forEach(
            extra ->
                table.append(
                    "| " + extra.name() + " | " + TerminalView.points(extra.points()) + " |\n"));
    String caps =
        assignment.rubric().caps().entrySet().stream()
            .map(cap -> "`" + cap.getKey() + "` " + TerminalView.points(cap.getValue()) + "%")
            .collect(joining(", "));
    return table
        + (assignment.course().isPresent() ? "" : "\nThe stages after one that fails earn nothing.")
        + (caps.isEmpty() ? "" : " Some errors also limit the stages' points: " + caps + ".")
        + "\n";
  }
}
