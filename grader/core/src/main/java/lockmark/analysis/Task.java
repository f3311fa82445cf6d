package lockmark.analysis;

import java.util.List;
import lockmark.adopt.CourseBuild;
import lockmark.adopt.CourseSources;
import lockmark.bind.Bound;
import lockmark.intake.SourceFile;
import lockmark.lint.Lints;
import lockmark.lint.Writers;
import lockmark.protocol.Program;
import lockmark.protocol.result.Finding;
import lockmark.repair.Edit;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What an analysing JVM is asked to do. Its types are public only so that the codec reaches them.
 */
public sealed interface Task {
  /** Both ends are our own code, and a submission's sources may be this large. */
  int MOST_BYTES = 512 << 20;

  /** Compile and bind. */
  record Bind(List<SourceFile> sources, Shape shape, @Nullable String className) implements Task {}

  /** Compile a course's tests against a hand-in. */
  record Build(CourseSources course, List<SourceFile> handIn) implements Task {}

  /** Look for the static warnings. */
  record Lint(List<SourceFile> sources, Program program, Writers writers) implements Task {}

  /** Propose edits that may mend the findings. */
  record Mend(List<SourceFile> sources, List<Finding> findings) implements Task {}

  /** Leave out the edits that do not compile. */
  record Sift(List<SourceFile> sources, List<Edit> edits) implements Task {}

  /**
   * One of a result, a rejection and a failure of our own.
   *
   * @param spent whether the JVM must be ended
   */
  record Answer(
      @Nullable Bound bound,
      Lints.@Nullable Result lints,
      @Nullable CourseBuild build,
      List<Edit> edits,
      List<Finding> rejection,
      @Nullable String failure,
      boolean spent) {}
}
