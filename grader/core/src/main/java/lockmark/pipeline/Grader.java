package lockmark.pipeline;

import java.nio.file.Path;
import java.util.function.Consumer;
import lockmark.assignment.Assignment;
import lockmark.protocol.result.Stage;
import lockmark.report.ReportJson;

/** Grades submissions for one assignment. Safe for use by several threads. */
public final class Grader {
  private final Assignment assignment;
  private final Materials materials;

  public Grader(Assignment assignment) {
    this.assignment = assignment;
    this.materials = new Materials(assignment);
    Background.start(
        () -> {
          ReportJson.warmUp();
          return true;
        });
  }

  /**
   * Grades one submission. A failure of the grader itself gives the verdict {@code error}.
   *
   * @param onStage told of each stage as it begins
   */
  public Graded grade(HandIn submission, Options options, Consumer<Stage> onStage) {
    return new Grading(assignment, materials, options, onStage).run(submission);
  }

  public Graded grade(Path submission, Options options, Consumer<Stage> onStage) {
    return grade(HandIn.at(submission), options, onStage);
  }
}
