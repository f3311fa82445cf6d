package lockmark.starter;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Rubric;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.view.TerminalView;

/** The handout and the starter code, as a project. */
public final class StarterProject {
  private StarterProject() {}

  /** The text of each file, by its path in the project. */
  public static Map<String, String> files(Assignment assignment) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "README.md", Files.readString(assignment.handout()) + pointsTable(assignment.rubric()));
    try {
      Intake.read(assignment.starter())
          .forEach(source -> files.put("src/main/java/" + source.path(), source.text()));
    } catch (Rejection e) {
      throw new AssignmentException(assignment.starter() + " cannot be used: " + e.getMessage());
    }
    return files;
  }

  private static String pointsTable(Rubric rubric) {
    var table = new StringBuilder("\n## Points\n\n| stage | points |\n|---|---|\n");
    rubric
        .points()
        .forEach(
            (stage, points) ->
                table.append("| " + stage + " | " + TerminalView.points(points) + " |\n"));
    String caps =
        rubric.caps().entrySet().stream()
            .map(cap -> "`" + cap.getKey() + "` " + TerminalView.points(cap.getValue()) + "%")
            .collect(joining(", "));
    return table
        + "\nA stage that fails ends the grading."
        + (caps.isEmpty() ? "" : " Some errors also limit the score: " + caps + ".")
        + "\n";
  }
}
