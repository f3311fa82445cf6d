package lockmark.adoption;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import lockmark.adoption.Placement.Sort;
import lockmark.assignment.CourseTest;
import lockmark.assignment.CourseTest.Venue;
import lockmark.entry.Entry;
import lockmark.pipeline.CourseRun;
import lockmark.pipeline.TestOutcome;
import lockmark.pipeline.TestOutcome.Manner;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Status;

/**
 * Runs a project's tests on its model solution, or else its skeleton, to see where each belongs.
 */
final class TestTrial {
  /** A student's solution may be this many times slower than the one at hand. */
  private static final int HEADROOM = 5;

  private static final int MOST_SECONDS = 240;

  /** The model solution's own faults. */
  final List<String> problems = new ArrayList<>();

  /** Whether the code at hand has failed any test. */
  boolean sawFailure;

  private final CourseRun run;
  private final boolean isSolution;
  private final SpeedTests speed;

  TestTrial(CourseRun run, boolean isSolution) {
    this.run = run;
    this.isSolution = isSolution;
    speed = new SpeedTests(run.build());
  }

  Placement place(CourseTest test, Entry entry) {
    if (entry.status() == Entry.Status.DISABLED) {
      return new Placement(test, Sort.LEFT_OUT, "JUnit skips it: " + entry.reason());
    } else if (speed.measuresSpeed(entry)) {
      return isSolution
          ? onJvm(test.on(Venue.TIMED), entry, "it measures speed")
          : new Placement(test.on(Venue.TIMED), Sort.TIMED, "it measures speed");
    }
    TestOutcome outcome = run.explore(entry);
    if (outcome.status() == Status.INCONCLUSIVE && outcome.manner() != Manner.NOT_RUN) {
      // It stays with the explorer, which finds races in as much of it as it can run.
      return onJvm(test, entry, outcome.reason());
    } else if (outcome.status() == Status.INCONCLUSIVE) {
      return onJvm(test.on(Venue.JVM), entry, "the explorer failed on it: " + outcome.reason());
    } else if (outcome.status() == Status.SKIPPED) {
      return new Placement(test, isSolution ? Sort.LEFT_OUT : Sort.EXPLORED, outcome.reason());
    } else if (outcome.status() == Status.PASSED) {
      Sort sort = outcome.manner() == Manner.SAMPLED ? Sort.SAMPLED : Sort.SEARCHED;
      return new Placement(test, sort, outcome.reason());
    }
    sawFailure = true;
    Finding fault = outcome.findings().get(outcome.findings().size() - 1);
    String said = fault.kind() + " at " + fault.file() + ":" + fault.line();
    if (!isSolution) {
      return new Placement(test, Sort.EXPLORED, "the skeleton fails it: " + said);
    } else if (fault.kind() == Kind.DATA_RACE) {
      problems.add(
          "The model solution has a data race at " + fault.file() + ":" + fault.line() + ".");
      return new Placement(test, Sort.EXPLORED, "the model solution fails it: " + said);
    }
    return onJvm(
        test.on(Venue.JVM),
        entry,
        "some schedule fails even the model solution ("
            + said
            + "), so the test or that solution relies on luck");
  }

  private Placement onJvm(CourseTest test, Entry entry, String why) {
    long start = System.nanoTime();
    TestOutcome outcome =
        run.run(
            new CourseTest(
                test.name(),
                0,
                false,
                test.run() == Venue.TIMED ? Venue.TIMED : Venue.JVM,
                isSolution ? MOST_SECONDS / 2 : 10),
            entry);
    long seconds = HEADROOM * Duration.ofNanos(System.nanoTime() - start).toSeconds();
    boolean failed = outcome.status() == Status.FAILED;
    sawFailure |= failed;
    if (test.run() == Venue.TIMED && outcome.manner() == Manner.NOT_RUN) {
      return new Placement(test, Sort.TIMED, outcome.reason());
    } else if (outcome.status() == Status.PASSED || (failed && !isSolution)) {
      int limit = (int) Math.min(MOST_SECONDS, Math.max(test.seconds(), failed ? 0 : seconds));
      return new Placement(
          new CourseTest(test.name(), test.points(), test.hidden(), test.run(), limit),
          test.run() == Venue.TIMED ? Sort.TIMED : Sort.REAL_JVM,
          why);
    }
    return new Placement(
        test,
        Sort.LEFT_OUT,
        failed
            ? "the model solution fails it on the real JVM: "
                + outcome.headline().replace(entry.name() + ": ", "")
            : outcome.reason());
  }
}
