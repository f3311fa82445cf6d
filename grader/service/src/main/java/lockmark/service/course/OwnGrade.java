package lockmark.service.course;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lockmark.report.Report;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/**
 * Where a student stands in one assignment, as far as they may know. Until the grades are released
 * it is worked out as if there were no hidden extras and no comments, so that not even the choice
 * of the attempt that counts gives those away.
 *
 * @param attempts the oldest first
 * @param deadline with their extension, like {@code closes}
 * @param penalty in percent
 */
public record OwnGrade(
    Policy policy,
    Assignments.Summary assignment,
    Gradebook.Row row,
    List<Attempt> attempts,
    @Nullable Long deadline,
    @Nullable Long closes,
    double penalty) {

  public static OwnGrade of(Course course, Policy policy, Member student) {
    return course
        .database()
        .read(
            () -> {
              Assignments.Summary summary = course.assignments().summary(policy);
              Work whole = Work.of(course, policy.id(), student);
              Work work = policy.released() ? whole : whole.beforeRelease();
              double hidden =
                  policy.released() || work.override() != null ? 0 : summary.hiddenPoints();
              Double most = summary.maxScore();
              var scoring = new Scoring(policy, course.times());
              Gradebook.Row row =
                  Gradebook.row(
                      work,
                      scoring,
                      most == null
                          ? Gradebook.mostReported(List.of(work))
                          : Report.round(most - hidden));
              return new OwnGrade(
                  policy,
                  summary,
                  row,
                  work.attempts(),
                  scoring.deadline(work.extension()),
                  scoring.closes(work.extension()),
                  work.override() != null ? 0 : scoring.penalty(row.standing().daysLate()));
            });
  }

  /** For each published assignment, the earliest deadline first. */
  public static List<OwnGrade> all(Course course, Member student) {
    return course
        .database()
        .read(
            () ->
                course.policies().planned().stream()
                    .filter(Policy::published)
                    .map(policy -> of(course, policy, student))
                    .toList());
  }

  /** The points of hidden extras that are not in the grade yet. */
  public double withheldPoints() {
    return policy.released() || row.standing().override() != null ? 0 : assignment.hiddenPoints();
  }

  /** What the release added to the attempt that counts. Null if nothing was hidden, or still is. */
  public @Nullable Double hiddenEarned() {
    Attempt counted = row.standing().counted();
    if (counted == null || counted.score() == null || counted.visibleScore() == null) {
      return null;
    }
    double earned = Report.round(counted.score() - counted.visibleScore());
    return earned == 0 && Objects.equals(counted.maxScore(), counted.visibleMaxScore())
        ? null
        : earned;
  }

  public boolean isExtended() {
    return deadline != null && !deadline.equals(policy.deadline());
  }

  /** Null for no limit. */
  public @Nullable Long attemptsLeft() {
    Integer most = policy.maxAttempts();
    return most == null
        ? null
        : Math.max(0, most - attempts.stream().filter(Attempt::usesUpAnAttempt).count());
  }

  /** Why they cannot hand in at that time, if they cannot. */
  public Optional<String> obstacle(Times times, long now) {
    Long opens = policy.opens();
    if (opens != null && now < opens) {
      return Optional.of("this assignment opens on " + times.words(opens));
    } else if (closes != null && now > closes) {
      return Optional.of("this assignment closed on " + times.words(closes));
    } else if (Long.valueOf(0).equals(attemptsLeft())) {
      return Optional.of(
          "you have no attempt left, since this assignment allows " + policy.maxAttempts());
    }
    return Optional.empty();
  }
}
