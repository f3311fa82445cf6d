package lockmark.service.course;

import lockmark.gradebook.Adjustment;
import lockmark.service.store.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * Where one student stands in one assignment.
 *
 * @param counted null if they have handed in nothing
 * @param earned the counted attempt's score with its marks, less any penalty; null if it has none
 * @param contested whether another attempt, whose score is not settled, could still count instead
 */
public record Standing(
    @Nullable Attempt counted,
    long daysLate,
    @Nullable Double earned,
    @Nullable Adjustment override,
    boolean contested) {

  /** Null if there is neither an override nor a graded attempt that counts. */
  public @Nullable Double score() {
    return override != null ? Double.valueOf(override.score()) : earned;
  }
}
