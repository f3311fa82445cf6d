package lockmark.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import lockmark.adopt.CourseBuild;
import lockmark.adopt.CourseSources;
import lockmark.analysis.Analysis;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.CourseTest;
import lockmark.entry.Entry;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Severity;
import lockmark.protocol.result.Status;

/**
 * An adopted course's own code, and what its tests make of its starter and its model solution.
 * Those tell a fault of the assignment from one of a submission. Safe for several threads.
 */
public final class CourseMaterials {
  private final Assignment assignment;
  private final AdoptedCourse course;
  private final Map<Boolean, CourseSources> sources = new ConcurrentHashMap<>();
  private final Map<List<Boolean>, CourseBuild> builds = new ConcurrentHashMap<>();
  private final Map<String, TestOutcome> ofReference = new ConcurrentHashMap<>();
  private final Supplier<List<SourceFile>> reference;

  public CourseMaterials(Assignment assignment) {
    this.assignment = assignment;
    course = assignment.course().orElseThrow();
    reference = Background.onDemand(() -> CourseSources.read(assignment.reference(), ""));
  }

  /** The model solution's files; none if this copy of the assignment lacks it. */
  public List<SourceFile> reference() {
    return reference.get();
  }

  /**
   * Compiles the visible tests, or all, against a submission. The caller closes the run.
   *
   * @param handIn empty for the starter
   */
  public CourseRun open(List<SourceFile> handIn, boolean hidden, Options options) throws Rejection {
    return run(Analysis.build(sources(hidden), handIn), options);
  }

  private CourseRun run(CourseBuild build, Options options) {
    boolean toleratesRaces =
        assignment.rubric().severities().get(Kind.DATA_RACE) == Severity.WARNING;
    return new CourseRun(course, build, toleratesRaces, options);
  }

  private CourseSources sources(boolean hidden) {
    return sources.computeIfAbsent(hidden, key -> CourseSources.of(assignment, course, key));
  }

  private CourseBuild build(boolean ofStarter, boolean hidden) {
    return builds.computeIfAbsent(
        List.of(ofStarter, hidden),
        key -> {
          try {
            return Analysis.build(sources(hidden), ofStarter ? List.of() : reference());
          } catch (Rejection e) {
            throw new AssignmentException(
                (ofStarter ? assignment.starter() : assignment.reference())
                    + " cannot be used: "
                    + e.getMessage());
          }
        });
  }

  /** Why the test would not compile whatever was handed in, if that is so. */
  Optional<String> compileFault(CourseTest test) {
    if (!course.starterCompiles() && reference().isEmpty()) {
      return Optional.empty();
    }
    return build(course.starterCompiles(), test.hidden()).entriesOf(test.name()).stream()
        .flatMap(entry -> entry.errors().stream())
        .findFirst()
        .map(
            (Finding error) ->
                "the assignment's test does not compile against its own "
                    + (course.starterCompiles() ? "starter" : "model solution")
                    + " either: "
                    + error.file()
                    + ":"
                    + error.line()
                    + ": "
                    + error.message());
  }

  /** Whether there is a model solution, and it fails that entry of the test too. */
  boolean failsReference(CourseTest test, Entry failed, Options options) {
    if (reference().isEmpty()) {
      return false;
    }
    String key = failed.type() + "#" + failed.method() + ":" + failed.line();
    TestOutcome outcome = ofReference.get(key);
    if (outcome == null) {
      CourseBuild build = build(false, test.hidden());
      Optional<Entry> entry =
          build.entriesOf(test.name()).stream()
              .filter(own -> key.equals(own.type() + "#" + own.method() + ":" + own.line()))
              .findFirst();
      if (entry.isEmpty()) {
        return false;
      }
      try (CourseRun run = run(build, options)) {
        outcome = run.run(test, entry.get());
      }
      // On the real JVM, a failure may be that of a busy moment.
      if (outcome.status() == Status.PASSED || outcome.manner() == TestOutcome.Manner.SEARCHED) {
        ofReference.put(key, outcome);
      }
    }
    // A race is the model solution's own fault, and says nothing about the test.
    return outcome.findings().stream().anyMatch(f -> f.fails() && f.kind() != Kind.DATA_RACE)
        || (outcome.status() == Status.INCONCLUSIVE
            && outcome.manner() == TestOutcome.Manner.ON_THE_JVM);
  }
}
