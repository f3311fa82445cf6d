package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.CourseTest;
import lockmark.assignment.Extra;
import lockmark.compile.Javac;
import lockmark.entry.Entry;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** One submission's way through an adopted course's tests. Each is an extra of the report. */
final class CourseGrading {
  private final Assignment assignment;
  private final AdoptedCourse course;
  private final CourseMaterials materials;
  private final Options options;
  private final Consumer<Stage> onStage;
  private final Scorecard scorecard;

  /** For each fault that has been told, the test that it was told for. */
  private final Map<String, String> told = new HashMap<>();

  private final List<Status> statuses = new ArrayList<>();
  private List<SourceFile> handIn = List.of();
  private @Nullable CourseRun visible;

  CourseGrading(
      Assignment assignment, CourseMaterials materials, Options options, Consumer<Stage> onStage) {
    this.assignment = assignment;
    this.materials = materials;
    this.options = options;
    this.onStage = onStage;
    course = assignment.course().orElseThrow();
    scorecard = new Scorecard(assignment.rubric());
  }

  Graded run(HandIn submission) {
    stage(
        Stage.INTAKE,
        () -> {
          handIn = submission.read();
          return StageResult.of();
        });
    stage(Stage.COMPILE, this::compile);
    boolean runnable = scorecard.isOpen();
    try (CourseRun run = visible) {
      stage(Stage.EXPLORE, () -> runVisible(requireNonNull(run)));
    }
    if (!runnable) {
      tests(false).forEach(this::skip);
    }
    if (options.hidden()) {
      runHidden(runnable);
    }
    for (Stage other : List.of(Stage.STATIC, Stage.FUNCTIONAL, Stage.STRESS, Stage.CONTENTION)) {
      scorecard.record(other, StageResult.skipped("the course's own tests take its place"), 0);
    }
    // The hidden tests' text stays out, since a student's page may be made from these sources.
    List<SourceFile> compiled = visible == null ? List.of() : visible.build().points().sources();
    return new Graded(
        scorecard.report(
            assignment.id(),
            options.isolation().get(),
            null,
            visible == null ? "" : visible.output()),
        Stream.concat(
                compiled.stream().filter(file -> !file.isSupplied()),
                handIn.stream()
                    .filter(own -> compiled.stream().noneMatch(f -> f.path().equals(own.path()))))
            .toList());
  }

  private void stage(Stage stage, StageWork work) {
    if (scorecard.isOpen()) {
      onStage.accept(stage);
      work.record(scorecard, stage);
    }
  }

  private List<CourseTest> tests(boolean hidden) {
    return course.tests().stream().filter(test -> test.hidden() == hidden).toList();
  }

  /** The stage fails only if no test compiles. Otherwise those that do not fail by themselves. */
  private StageResult compile() throws Rejection {
    CourseRun run = materials.open(handIn, false, options);
    visible = run;
    List<Entry> entries =
        tests(false).stream().flatMap(test -> run.build().entriesOf(test.name()).stream()).toList();
    if (entries.isEmpty() || entries.stream().anyMatch(entry -> entry.errors().isEmpty())) {
      return StageResult.of(run.build().warnings(), null);
    }
    for (CourseTest test : tests(false)) {
      Optional<String> fault = materials.compileFault(test);
      if (fault.isPresent()) {
        return StageResult.inconclusive(fault.get());
      }
    }
    List<Finding> errors = entries.stream().flatMap(entry -> entry.errors().stream()).toList();
    return StageResult.of(
        Stream.concat(
                Javac.rejection(errors).findings().stream().map(this::explained),
                run.build().warnings().stream())
            .toList(),
        null);
  }

  private Finding explained(Finding error) {
    return error.kind() != Kind.COMPILE_ERROR
            || handIn.stream().anyMatch(file -> file.path().equals(error.file()))
        ? error
        : error.withHint(
            "this is the course's file: keep the names, parameters and exceptions that it expects");
  }

  private StageResult runVisible(CourseRun run) {
    tests(false).forEach(test -> grade(test, run));
    long passed = statuses.stream().filter(Status.PASSED::equals).count();
    return new StageResult(
        statuses.contains(Status.INCONCLUSIVE)
            ? Status.INCONCLUSIVE
            : statuses.contains(Status.FAILED) ? Status.FAILED : Status.PASSED,
        passed + " of " + statuses.size() + " tests passed",
        List.of(),
        null);
  }

  /** They are compiled apart, so that nothing of them can show in a visible test's result. */
  private void runHidden(boolean runnable) {
    if (!runnable || tests(true).isEmpty()) {
      tests(true).forEach(this::skip);
      return;
    }
    StageResult unrun;
    try (CourseRun run = materials.open(handIn, true, options)) {
      tests(true).forEach(test -> grade(test, run));
      return;
    } catch (Rejection e) {
      unrun = StageResult.of(e.findings(), null);
    } catch (AssignmentException e) {
      unrun = StageResult.inconclusive(String.valueOf(e.getMessage()));
    }
    for (CourseTest test : tests(true)) {
      record(test, test.name(), test.points(), unrun);
    }
  }

  private void skip(CourseTest test) {
    record(test, test.name(), test.points(), StageResult.skipped("the code could not be run"));
  }

  /** Where the name stands for several tests, they share its points to the hundredth. */
  private void grade(CourseTest test, CourseRun run) {
    List<Entry> named = run.build().entriesOf(test.name());
    List<Entry> enabled = named.stream().filter(e -> e.status() != Entry.Status.DISABLED).toList();
    List<Entry> entries = enabled.isEmpty() ? named.stream().limit(1).toList() : enabled;
    if (entries.isEmpty()) {
      record(
          test,
          test.name(),
          test.points(),
          StageResult.inconclusive("there is no such test in " + course.sources(test.hidden())));
    }
    long cents = Math.round(100 * test.points());
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String name = entries.size() == 1 ? test.name() : entry.name();
      long share = cents * (i + 1) / entries.size() - cents * i / entries.size();
      StageWork work = () -> withoutRepeats(name, entry, judge(test, entry, run)).asResult();
      record(test, name, share / 100.0, work.attempt());
    }
  }

  private TestOutcome judge(CourseTest test, Entry entry, CourseRun run) {
    TestOutcome outcome = run.run(test, entry);
    if (!entry.errors().isEmpty()) {
      return materials.compileFault(test).map(outcome::excused).orElse(outcome);
    }
    // The course's own races are excused anyway, so a race is always the submission's.
    boolean doubtful =
        outcome.findings().stream().anyMatch(f -> f.fails() && f.kind() != Kind.DATA_RACE)
            && !handIn.equals(materials.reference());
    return doubtful && materials.failsReference(test, entry, options)
        ? outcome.excused("the assignment's model solution fails this test too")
        : outcome;
  }

  /** One fault often fails many tests, and is told for the first. */
  private TestOutcome withoutRepeats(String name, Entry entry, TestOutcome outcome) {
    List<Finding> fresh = new ArrayList<>();
    String reason = outcome.reason();
    for (Finding finding : outcome.findings()) {
      String text = finding.message().replace(entry.name(), "").replaceAll("\\d+", "");
      String first =
          told.putIfAbsent(finding.kind() + finding.file() + ":" + finding.line() + text, name);
      if (first == null) {
        fresh.add(explained(finding));
      } else if (finding.fails()) {
        reason = "it fails as " + first + " does";
      }
    }
    // An assignment may make any kind a warning.
    boolean fails =
        outcome.findings().stream().map(assignment.rubric()::weigh).anyMatch(Finding::fails);
    boolean repeats =
        fails && fresh.stream().map(assignment.rubric()::weigh).noneMatch(Finding::fails);
    return new TestOutcome(
        outcome.status() == Status.FAILED && !fails ? Status.PASSED : outcome.status(),
        outcome.manner(),
        reason,
        repeats ? List.of() : fresh);
  }

  private void record(CourseTest test, String name, double points, StageResult result) {
    var extra = new Extra(name, points, test.hidden(), course.sources(test.hidden()), name, null);
    statuses.add(scorecard.recordExtra(extra, result));
  }
}
