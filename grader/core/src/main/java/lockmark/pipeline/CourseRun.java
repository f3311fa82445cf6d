package lockmark.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.adopt.CourseBuild;
import lockmark.adopt.CourseLibraries;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.CourseTest;
import lockmark.assignment.CourseTest.Venue;
import lockmark.cores.Cores;
import lockmark.entry.Entry;
import lockmark.entry.Libraries;
import lockmark.pipeline.TestOutcome.Manner;
import lockmark.protocol.CourseCode;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.TestCode;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;

/** Runs a course's tests on one submission, each on the explorer or on the real JVM. */
public final class CourseRun implements AutoCloseable {
  private static final int TRIES_AGAINST_THE_CLOCK = 3;

  private final AdoptedCourse course;
  private final CourseBuild build;
  private final Options options;
  private final boolean toleratesRaces;
  private final LazySandbox machine;
  private final LazySandbox jvm;
  private String output = "";

  CourseRun(AdoptedCourse course, CourseBuild build, boolean toleratesRaces, Options options) {
    this.course = course;
    this.build = build;
    this.options = options;
    this.toleratesRaces = toleratesRaces;
    machine = new LazySandbox(false, options, () -> job(false));
    jvm = new LazySandbox(true, options, () -> job(true));
  }

  public CourseBuild build() {
    return build;
  }

  /** The start of what the first test that printed anything has printed. */
  String output() {
    return output;
  }

  private Job job(boolean real) {
    List<Path> jars = CourseLibraries.jarsIn(course.libraries());
    var code =
        new CourseCode(
            build.courseClasses(),
            new CourseLibraries(real ? List.of() : jars).resourcesWith(course.resources()),
            real
                ? Stream.concat(Libraries.withEngine().jars().stream(), jars.stream())
                    .map(CourseLibraries::contents)
                    .toList()
                : List.of(),
            build.usable(),
            build.untouched());
    Job plain = EntrySearch.job(build.points(), toleratesRaces);
    Program own = plain.submission();
    var program =
        new Program(
            own.classes(),
            real ? Map.of() : own.libraries(),
            own.adapter(),
            own.methodNames(),
            List.of(),
            List.of(),
            code,
            false);
    return new Job(plain.plan(), program, null, false, options.cores());
  }

  /** Runs one of the entries that the test's name stands for. */
  public TestOutcome run(CourseTest test, Entry entry) {
    if (!entry.errors().isEmpty()) {
      return new TestOutcome(Status.FAILED, Manner.NOT_RUN, "it does not compile", entry.errors());
    } else if (entry.status() == Entry.Status.DISABLED) {
      return TestOutcome.notRun(Status.INCONCLUSIVE, "JUnit would skip it: " + entry.reason());
    } else if (test.run() != Venue.EXPLORE) {
      return onJvm(test, entry, test.run() == Venue.TIMED ? ", as it measures speed" : "");
    }
    TestOutcome explored = explore(entry);
    if (explored.status() == Status.FAILED && mayBeTheCourses(explored)) {
      // Only a real stack trace tells a broken supplied class or library from a broken submission.
      TestOutcome real = onJvm(test, entry, "");
      return real.status() == Status.INCONCLUSIVE ? real : explored;
    } else if (explored.status() != Status.INCONCLUSIVE || explored.manner() == Manner.NOT_RUN) {
      return explored;
    }
    TestOutcome real = onJvm(test, entry, " only, since " + explored.reason());
    // A submission must not get out of the search by a call that the explorer cannot run.
    return real.status() == Status.PASSED && isStudentsDoing(explored.reason()) ? explored : real;
  }

  private boolean isStudentsDoing(String reason) {
    return !reason.contains(CourseCode.NEEDS_JVM)
        && build.graded().stream().anyMatch(file -> reason.contains("(" + file + ":"));
  }

  /** Whether it is an exception, and not one that a statement of the student's throws. */
  private boolean mayBeTheCourses(TestOutcome failed) {
    Finding finding = failed.findings().get(failed.findings().size() - 1);
    Integer line = finding.line();
    return finding.kind() == Kind.EXCEPTION
        && (line == null
            || build.points().sources().stream()
                .filter(file -> file.path().equals(finding.file()))
                .filter(file -> build.graded().contains(file.path()))
                .flatMap(file -> file.text().lines().skip(line - 1).limit(1))
                .noneMatch(text -> text.contains("throw ")));
  }

  /** On the explorer alone. It is inconclusive, and not run, if the grader itself has failed. */
  public TestOutcome explore(Entry entry) {
    long budget = Math.max(2, Math.round(Exploration.USUAL_BUDGET * course.budgetFactor()));
    var search = new EntrySearch(machine, budget, progress -> {});
    search.explore(entry, 1);
    output = output.isEmpty() ? search.output() : output;
    List<Details.Coverage> cases = search.coverage;
    Optional<Finding> error = search.findings.stream().filter(Finding::fails).findFirst();
    List<Finding> warnings = search.findings.stream().filter(f -> !f.fails()).toList();
    if (error.isPresent()) {
      return new TestOutcome(
          Status.FAILED,
          Manner.SEARCHED,
          "",
          Stream.concat(warnings.stream(), error.stream()).toList());
    }
    for (Details.Coverage one : cases) {
      if (one.status() == Status.INCONCLUSIVE) {
        String reason = requireNonNullElse(one.reason(), "it could not be explored");
        // If the sandbox gave no answer at all, the grader has failed, and the test is not to
        // blame.
        return search.wasAnswered() || entry.status() != Entry.Status.RUNNABLE
            ? new TestOutcome(
                Status.INCONCLUSIVE,
                Manner.SAMPLED,
                reason.startsWith("no execution came") ? "it is too long for the explorer" : reason,
                List.of())
            : TestOutcome.notRun(Status.INCONCLUSIVE, reason);
      }
    }
    if (cases.stream().allMatch(one -> one.status() == Status.SKIPPED)) {
      return TestOutcome.notRun(Status.SKIPPED, "an assumption does not hold");
    } else if (cases.stream().allMatch(one -> one.exhausted() > 0)) {
      return new TestOutcome(Status.PASSED, Manner.SEARCHED, "every schedule", warnings);
    }
    long tried = cases.stream().mapToLong(Details.Coverage::executions).sum();
    String reason =
        String.format(Locale.ROOT, "%,d of its schedules, which are too many to search", tried);
    return new TestOutcome(Status.PASSED, Manner.SAMPLED, reason, warnings);
  }

  private TestOutcome onJvm(CourseTest test, Entry entry, String why) {
    StageResult result = once(test, entry);
    for (int tries = 1; tries < TRIES_AGAINST_THE_CLOCK && mayBeLate(test, result); tries++) {
      result = once(test, entry);
    }
    // The sandbox has ended by now, so a submission cannot make the machine look busy.
    if (mayBeLate(test, result)
        && test.run() == Venue.TIMED
        && (options.cores() < 2 || !Cores.areFree(options.cores()))) {
      return TestOutcome.notRun(
          Status.INCONCLUSIVE,
          "it measures speed, and failed on a machine "
              + (options.cores() < 2 ? "with only one core" : "whose cores were not free"));
    }
    return new TestOutcome(
        result.status(),
        Manner.ON_THE_JVM,
        requireNonNullElse(result.reason(), "run on the real JVM" + why),
        result.findings().stream()
            .map(finding -> finding.withMessage(entry.name() + ": " + finding.message()))
            .map(found -> found.file() == null ? found.at(entry.file(), entry.line()) : found)
            .toList());
  }

  /** Whether a busy machine could be the reason for the failure. */
  private static boolean mayBeLate(CourseTest test, StageResult result) {
    return result.findings().stream()
        .filter(finding -> finding.kind() == Kind.WRONG_RESULT || finding.kind() == Kind.EXCEPTION)
        .anyMatch(
            finding ->
                (test.run() == Venue.TIMED && finding.kind() == Kind.WRONG_RESULT)
                    || finding.message().matches("(?s).*(timed out|exceeded timeout).*"));
  }

  private StageResult once(CourseTest test, Entry entry) {
    String selector = entry.type() + (entry.method() == null ? "" : "#" + entry.method());
    var code = new TestCode(Map.of(), selector, test.seconds());
    StageWork work =
        () -> {
          Reply reply = jvm.run(new Request(Stage.FUNCTIONAL, List.of(), List.of(), code, null));
          output = output.isEmpty() ? reply.output() : output;
          return reply.result();
        };
    StageResult result = work.attempt();
    jvm.stop(); // the test may have left threads behind, which would slow the next
    return result;
  }

  @Override
  public void close() {
    machine.close();
    jvm.close();
  }
}
