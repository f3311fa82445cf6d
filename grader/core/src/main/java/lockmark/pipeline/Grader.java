package lockmark.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.RepairRule;
import lockmark.compile.Javac;
import lockmark.launcher.Isolation;
import lockmark.launcher.SandboxPool;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** Grades submissions for one assignment. Safe for use by several threads. */
public final class Grader {
  private final Assignment assignment;
  private final Materials materials;
  private final @Nullable CourseMaterials course;
  private final List<Grader> parts;

  public Grader(Assignment assignment) {
    this.assignment = assignment;
    this.materials = new Materials(assignment);
    course = assignment.course().isPresent() ? new CourseMaterials(assignment) : null;
    parts = assignment.parts().stream().map(Grader::new).toList();
  }

  /** Gets the compiler and a sandbox going, for a program that is about to grade one submission. */
  public static void startEarly() {
    Background.run(Javac::warmUp);
    SandboxPool.startEarly(Isolation::best);
  }

  /**
   * Grades one submission. A failure of the grader itself gives the verdict {@code error}.
   *
   * @param onStage told of each stage as it begins
   */
  public Graded grade(HandIn submission, Options options, Consumer<Stage> onStage) {
    if (!parts.isEmpty()) {
      return new PartsGrading(assignment, parts, options, onStage).run(submission);
    } else if (course != null) {
      return withNotChecked(
          new CourseGrading(assignment, course, options, onStage).run(submission));
    }
    Graded graded =
        withNotChecked(new Grading(assignment, materials, options, onStage).run(submission));
    return needsRepair(options) ? repair(graded, options) : graded;
  }

  private Graded withNotChecked(Graded graded) {
    return new Graded(graded.report().withNotChecked(assignment.notChecked()), graded.sources());
  }

  /** Whether a course's own tests measure speed, which they do in any grading. */
  boolean hasTimedTests() {
    return assignment.course().filter(AdoptedCourse::measuresSpeed).isPresent();
  }

  /** Whether the report is not complete without the search for a repair. */
  private boolean needsRepair(Options options) {
    RepairRule rule = assignment.repairRule();
    return options.replays().isEmpty() && (rule.shown() || (rule.credit() > 0 && options.hidden()));
  }

  /**
   * Adds a verified repair to what {@link #grade} gave with the same options, if one is found. That
   * takes seconds, and changes nothing that a student sees and no score, so a caller on whom a
   * student waits can do it later.
   */
  public Graded addRepair(Graded graded, Options options) {
    if (!parts.isEmpty()) {
      return new PartsGrading(assignment, parts, options, stage -> {}).addRepairs(graded);
    }
    return course != null || needsRepair(options) || !options.hidden()
        ? graded
        : repair(graded, options);
  }

  private Graded repair(Graded graded, Options options) {
    return Repairing.run(assignment, materials, graded, options);
  }

  public Graded grade(Path submission, Options options, Consumer<Stage> onStage) {
    return grade(HandIn.at(submission), options, onStage);
  }
}
