package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import lockmark.intake.Upload;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.service.course.Course;
import lockmark.service.course.Results;
import lockmark.service.store.Attempt;
import lockmark.service.store.Backlog;
import lockmark.service.store.Policy;

/**
 * Takes a runner's place in tests of the record, so that they need no sandbox and decide when each
 * report arrives. An upload says what it is to get: a percentage, "nothing" or "error". In a quick
 * round one that begins with "fragile" gets full marks.
 */
public final class StandInRunner {
  private StandInRunner() {}

  public static Upload worth(Object outcome) {
    return new Upload("Lock.java", outcome.toString().getBytes(UTF_8));
  }

  /** Grades until nothing is left. */
  public static void drain(Course course) {
    var backlog = new Backlog(course.database());
    while (!backlog.unfinished().isEmpty()) {
      backlog.unfinished().forEach(attempt -> gradeOnce(course, attempt.id()));
    }
  }

  /** Runs the submission's present round. */
  static void gradeOnce(Course course, String id) {
    int round = course.submissions().find(id).orElseThrow().round();
    Attempt attempt = new Backlog(course.database()).begin(id, round).orElseThrow();
    Policy policy = course.policies().of(attempt.assignment());
    String outcome = new String(course.submissions().file(attempt).bytes(), UTF_8).strip();
    boolean unseen = outcome.startsWith("fragile") && attempt.isQuickRound(policy);
    Results.store(
        course,
        attempt,
        report(
            policy.id(),
            unseen ? "100" : outcome.replace("fragile ", ""),
            course.assignments().summary(policy).maxScore()),
        unseen && !policy.quick());
  }

  static Report report(String assignment, String outcome, double most) {
    boolean error = outcome.equals("error");
    double points = outcome.matches("\\d+") ? most * Integer.parseInt(outcome) / 100 : 0;
    Kind kind = outcome.equals("nothing") ? Kind.INVALID_SUBMISSION : Kind.WRONG_RESULT;
    List<Report.StageReport> stages =
        Arrays.stream(Stage.values())
            .map(
                stage ->
                    stage == Stage.EXPLORE
                        ? new Report.StageReport(
                            stage,
                            error ? Status.INCONCLUSIVE : Status.PASSED,
                            0,
                            null,
                            points,
                            most,
                            null)
                        : new Report.StageReport(stage, Status.PASSED, 0, null, 0, 0, null))
            .toList();
    List<Finding> findings =
        error || outcome.equals("100")
            ? List.of()
            : List.of(Finding.of(kind, Stage.EXPLORE, outcome));
    return Report.of(assignment, Isolation.PROCESS, null, stages, findings, null, null);
  }
}
