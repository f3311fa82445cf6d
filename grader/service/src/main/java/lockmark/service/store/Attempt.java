package lockmark.service.store;

import org.jspecify.annotations.Nullable;

/**
 * A submission without its file and report. Each grading of it is a round. While a later round is
 * under way, the fields from {@code verdict} on are still those of the one before.
 *
 * @param student the student's id
 * @param quick whether a quick report was asked for
 * @param status queued, running or done, for the present round
 * @param tries how often the present round has been begun
 * @param provisional whether the report is a quick one, and the stages that count are still to come
 * @param legacy whether release 1.0.0 graded it, and nothing has called for counting it anew
 * @param verdict null until there is a report
 * @param score with hidden extras; null without a report, or for the verdict {@code error}
 * @param invalid whether there was nothing to grade
 * @param visibleScore without hidden extras
 * @param untried a sentence on the points that stages gave without a result, if any did
 * @param marks the sum of the points in staff's comments
 */
public record Attempt(
    String id,
    String course,
    String assignment,
    String student,
    long received,
    boolean quick,
    String status,
    int round,
    int tries,
    boolean provisional,
    boolean legacy,
    @Nullable String verdict,
    @Nullable Double score,
    @Nullable Double maxScore,
    boolean invalid,
    @Nullable String visibleVerdict,
    @Nullable Double visibleScore,
    @Nullable Double visibleMaxScore,
    @Nullable String untried,
    double marks) {

  static final String SELECT =
      """
      SELECT id, course, assignment, student, received, quick, status, round, tries, provisional, legacy,
        verdict, score, max_score, invalid, visible_verdict, visible_score, visible_max_score, untried, marks FROM submissions
      """;

  /** One that has just been stored. */
  static Attempt queued(
      String id, Member student, String assignment, long received, boolean quick) {
    return new Attempt(
        id,
        student.course(),
        assignment,
        student.id(),
        received,
        quick,
        "queued",
        0,
        0,
        false,
        false,
        null,
        null,
        null,
        false,
        null,
        null,
        null,
        null,
        0);
  }

  /** As its student may know it before the grades are released: without hidden extras and marks. */
  public Attempt beforeRelease() {
    return new Attempt(
        id,
        course,
        assignment,
        student,
        received,
        quick,
        status,
        round,
        tries,
        provisional,
        legacy,
        visibleVerdict,
        visibleScore,
        visibleMaxScore,
        invalid,
        visibleVerdict,
        visibleScore,
        visibleMaxScore,
        untried,
        0);
  }

  /** Neither an upload with nothing to grade nor a failure of ours does. */
  public boolean usesUpAnAttempt() {
    return !invalid && !"error".equals(visibleVerdict);
  }

  /** That of the present round's job in the queue. */
  public String jobName() {
    return id + ":" + round;
  }

  /** Whether no more grading is to come. */
  public boolean isFinal() {
    return status.equals("done");
  }

  /** Whether the report that was asked for is there: the final one, or the quick one before it. */
  public boolean isAnswered() {
    return isFinal() || provisional;
  }

  /** The status as callers see it. */
  public String shownStatus() {
    return isAnswered() ? "done" : status;
  }

  /** Whether its report is about to be replaced by a regrade. */
  public boolean isBeingRegraded() {
    return verdict != null && !isAnswered();
  }

  /**
   * Whether the present round leaves out the stress and contention stages. Asking for a quick
   * report decides that for the first report alone; otherwise the policy does.
   */
  public boolean isQuickRound(Policy policy) {
    return policy.quick() || (quick && verdict == null);
  }
}
