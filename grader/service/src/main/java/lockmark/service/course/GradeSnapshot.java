package lockmark.service.course;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import lockmark.service.store.Attempt;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * Some grades of one assignment as they were before a change, so that those which it moves can be
 * put in the history. An attempt plays no part until it has a report.
 */
final class GradeSnapshot {
  /**
   * A grade as the history shows it.
   *
   * @param maxScore that of the attempt which counts
   * @param submission the attempt that counts
   */
  record Entry(
      @Nullable Double score,
      @Nullable Double maxScore,
      boolean overridden,
      boolean provisional,
      long daysLate,
      @Nullable String submission) {}

  private final Course course;
  private final String assignment;
  private final Supplier<List<Work>> reading;
  private final Map<String, Entry> before;

  private GradeSnapshot(Course course, String assignment, Supplier<List<Work>> reading) {
    this.course = course;
    this.assignment = assignment;
    this.reading = reading;
    Scoring scoring = scoring();
    before =
        reading.get().stream()
            .collect(toMap(work -> work.student().id(), work -> entry(work, scoring)));
  }

  static GradeSnapshot ofAll(Course course, String assignment) {
    return new GradeSnapshot(course, assignment, () -> Work.ofAll(course, assignment));
  }

  static GradeSnapshot of(Course course, String assignment, Member student) {
    return new GradeSnapshot(
        course, assignment, () -> List.of(Work.of(course, assignment, student)));
  }

  /**
   * Adds each score that is different now to the history.
   *
   * @param actor null for the grader
   */
  void recordChanges(@Nullable Member actor) {
    Scoring scoring = scoring();
    for (Work work : reading.get()) {
      Entry old = Objects.requireNonNull(before.get(work.student().id()));
      Entry now = entry(work, scoring);
      if (!Objects.equals(old.score(), now.score())
          || (now.score() != null
              && !now.overridden()
              && !Objects.equals(old.maxScore(), now.maxScore()))) {
        course.history().add(actor, History.Kind.GRADE, assignment, work.student(), old, now);
      }
    }
  }

  private Scoring scoring() {
    return new Scoring(course.policies().of(assignment), course.times());
  }

  private static Entry entry(Work work, Scoring scoring) {
    Standing standing =
        scoring.standing(
            work.attempts().stream().filter(attempt -> attempt.verdict() != null).toList(),
            work.extension(),
            work.override());
    Attempt counted = standing.counted();
    return counted == null
        ? new Entry(standing.score(), null, standing.override() != null, false, 0, null)
        : new Entry(
            standing.score(),
            counted.maxScore(),
            standing.override() != null,
            counted.provisional(),
            standing.daysLate(),
            counted.id());
  }
}
