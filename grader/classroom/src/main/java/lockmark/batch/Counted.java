package lockmark.batch;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import lockmark.download.Submitted.Attempt;
import lockmark.pipeline.Graded;
import org.jspecify.annotations.Nullable;

/**
 * The attempt that counts.
 *
 * @param attempt its place among the student's attempts, the newest being 0
 * @param note why it is not the newest
 */
record Counted(int attempt, Graded graded, @Nullable String note) {

  /**
   * The last attempt with something to grade, except that a late one never lowers what was earned
   * on time. Only the attempts that this depends on are graded.
   */
  static Counted among(List<Attempt> attempts, IntFunction<Graded> grade) {
    Counted empty = null;
    Counted late = null;
    for (int i = 0; i < attempts.size(); i++) {
      if (late != null && attempts.get(i).late()) {
        continue;
      }
      Graded graded = grade.apply(i);
      if (graded.report().hasNothingToGrade()) {
        empty = empty == null ? new Counted(i, graded, null) : empty;
        continue;
      }
      var counted = new Counted(i, graded, i == 0 ? null : "a later upload has nothing to grade");
      Double score = graded.report().score();
      if (late != null) {
        // If we failed on either attempt, nobody knows which is the better.
        Double lateScore = late.graded().report().score();
        return score != null && lateScore != null && lateScore > score
            ? late
            : new Counted(
                i,
                graded,
                score == null
                    ? null
                    : "the attempt on time counts, since the late one earns no more");
      } else if (!attempts.get(i).late() || score == null) {
        return counted;
      }
      late = counted;
    }
    return late != null ? late : requireNonNull(empty);
  }
}
