package lockmark.service.course;

import lockmark.report.Report;
import lockmark.service.store.Attempt;

/** Takes the reports that runners have made. */
public final class Results {
  private Results() {}

  /**
   * Stores the report of that round, unless the round is over, and gives the attempt as it is now.
   *
   * @param provisional whether the stages that count are still to run
   */
  public static Attempt store(Course course, Attempt round, Report report, boolean provisional) {
    return course.change(
        () -> {
          var grade =
              GradeSnapshot.of(
                  course, round.assignment(), course.members().current(round.student()));
          course.submissions().finish(round, report, provisional);
          grade.recordChanges(null);
          return course.submissions().find(round.id()).orElseThrow();
        });
  }

  /** Stores that round's report again, now with a repair that changes no score. */
  public static void storeRepaired(Course course, Attempt round, Report report) {
    course.change(
        () -> {
          course.submissions().amend(round, report);
          return report;
        });
  }
}
