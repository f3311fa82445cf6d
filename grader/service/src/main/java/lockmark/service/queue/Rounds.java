package lockmark.service.queue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.intake.SourceFile;
import lockmark.launcher.Isolation;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.HandIn;
import lockmark.pipeline.Options;
import lockmark.pipeline.SharedMachine;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;
import lockmark.service.course.Course;
import lockmark.service.course.Gradebook;
import lockmark.service.course.Marking;
import lockmark.service.store.Attempt;
import lockmark.service.store.Policy;

/** Grades one round of a submission. Safe for use by several threads. */
final class Rounds {
  private static final int MOST_TRIES = 4;

  /**
   * A round's report.
   *
   * @param provisional whether stages that count were left out, and could change it
   */
  record Outcome(Report report, boolean provisional) {}

  private final int cores;
  private final GradingThreads threads;
  private final SharedMachine machine = new SharedMachine();
  private final Map<Assignment, Grader> graders = new ConcurrentHashMap<>();

  Rounds(int cores, GradingThreads threads) {
    this.threads = threads;
    this.cores = cores;
  }

  Outcome grade(Course course, Attempt attempt) {
    Policy policy = course.policies().of(attempt.assignment());
    Assignment assignment;
    try {
      assignment = course.assignments().load(policy);
    } catch (AssignmentException e) {
      return new Outcome(withoutGrade(policy.id()), false);
    }
    boolean quick = attempt.isQuickRound(policy);
    HandIn handIn =
        attempt.tries() > MOST_TRIES
            ? Rounds::giveUp
            : HandIn.of(List.of(course.submissions().file(attempt)));
    Report report =
        threads.call(
            () ->
                machine
                    .grade(
                        graders.computeIfAbsent(assignment, Grader::new),
                        handIn,
                        Options.of(quick, null).withHidden(true).withCores(cores))
                    .report());
    return new Outcome(report, quick && !policy.quick() && wouldGoOn(assignment, report));
  }

  /** The attempt's stored report with a repair, if the attempt counts and one is found. */
  Optional<Report> repaired(Course course, Attempt attempt) {
    Policy policy = course.policies().of(attempt.assignment());
    Attempt counted =
        Gradebook.rowOf(course, policy, course.members().current(attempt.student()))
            .standing()
            .counted();
    if (counted == null || !counted.id().equals(attempt.id())) {
      return Optional.empty();
    }
    Assignment assignment = course.assignments().load(policy);
    var graded =
        new Graded(
            course.submissions().report(attempt).orElseThrow(), Marking.sources(course, attempt));
    return Optional.of(
            threads.call(
                () ->
                    machine.addRepair(
                        graders.computeIfAbsent(assignment, Grader::new),
                        graded,
                        Options.of(true, null).withHidden(true).withCores(cores))))
        .map(Graded::report)
        .filter(report -> report.repair().isPresent());
  }

  /**
   * A failed stage ends a full grading too, so a quick report that has one is already the last
   * word.
   */
  private static boolean wouldGoOn(Assignment assignment, Report quick) {
    List<Assignment> parts = assignment.eachPart();
    return quick.verdict() != Verdict.ERROR
        && IntStream.range(0, parts.size())
            .anyMatch(i -> hasStagesLeft(parts.get(i), quick.eachPart().get(i)));
  }

  private static boolean hasStagesLeft(Assignment assignment, Report quick) {
    return quick.stages().stream().noneMatch(stage -> stage.status() == Status.FAILED)
        && (assignment.skips(Stage.STRESS).isEmpty()
            || assignment.skips(Stage.CONTENTION).isEmpty());
  }

  private static List<SourceFile> giveUp() throws IOException {
    throw new IOException(
        "grading was begun " + MOST_TRIES + " times, and its runner died each time");
  }

  /** The mistake itself could give a hidden test away, so only the instructor's page shows it. */
  private static Report withoutGrade(String assignment) {
    String reason = "the assignment cannot be read; the instructor must publish it again";
    List<Report.StageReport> stages =
        Arrays.stream(Stage.values())
            .map(
                stage ->
                    new Report.StageReport(
                        stage,
                        stage == Stage.INTAKE ? Status.INCONCLUSIVE : Status.SKIPPED,
                        0,
                        reason,
                        0,
                        0,
                        null))
            .toList();
    return Report.of(assignment, Isolation.best(), null, stages, List.of(), null, null);
  }
}
