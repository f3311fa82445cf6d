package lockmark.service.course;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import lockmark.gradebook.Adjustment;
import lockmark.report.Report;
import lockmark.service.store.Attempt;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/** The rules for which attempt counts, and for what lateness costs. Attempts come oldest first. */
public record Scoring(Policy policy, Times times) {

  /** An extension only ever gives more time. Null for no deadline. */
  public @Nullable Long deadline(@Nullable Long extension) {
    Long common = policy.deadline();
    return common == null || extension == null || common >= extension ? common : extension;
  }

  /** When a student can no longer hand in, which is never before their deadline. Null for never. */
  public @Nullable Long closes(@Nullable Long extension) {
    Long common = policy.closes();
    return common == null || extension == null || common >= extension ? common : extension;
  }

  /** The percentage that is lost. */
  public double penalty(long daysLate) {
    return Math.min(policy.penaltyCap(), daysLate * policy.penaltyPerDay());
  }

  /** A grade from release 1.0.0 stays as it was for as long as all its attempts are marked so. */
  Standing standing(
      List<Attempt> attempts, @Nullable Long extension, @Nullable Adjustment override) {
    return !attempts.isEmpty() && attempts.stream().allMatch(Attempt::legacy)
        ? byFirstRules(attempts, extension, override)
        : byPresentRules(attempts, extension, override);
  }

  Standing byPresentRules(
      List<Attempt> attempts, @Nullable Long extension, @Nullable Adjustment override) {
    Long deadline = deadline(extension);
    ToLongFunction<Attempt> daysLate =
        attempt -> deadline == null ? 0 : times.daysLate(deadline, attempt.received());
    List<Attempt> gradable = attempts.stream().filter(attempt -> !attempt.invalid()).toList();
    List<Attempt> rivals = gradable.isEmpty() ? attempts : gradable;
    if (!policy.best()) {
      // The last one on time, and the last one after that.
      rivals =
          Stream.concat(
                  last(rivals.stream().filter(attempt -> daysLate.applyAsLong(attempt) == 0)),
                  last(rivals.stream().filter(attempt -> daysLate.applyAsLong(attempt) > 0)))
              .toList();
    }
    if (rivals.isEmpty()) {
      return new Standing(null, 0, null, override, false);
    }
    Comparator<Attempt> byMerit =
        Comparator.<Attempt>comparingDouble(attempt -> rank(attempt, daysLate))
            .thenComparing(attempt -> daysLate.applyAsLong(attempt) == 0);
    // While the last attempt on time has no score, nobody can tell that a late one is better.
    Attempt counted =
        !policy.best() && rivals.get(0).score() == null ? rivals.get(0) : best(rivals, byMerit);
    boolean contested =
        rivals.stream()
            .anyMatch(
                rival -> !rival.equals(counted) && (rival.score() == null || !rival.isFinal()));
    return standing(counted, daysLate, override, contested);
  }

  /** Every attempt was a candidate, an extension replaced the deadline, and a day had 24 hours. */
  private Standing byFirstRules(
      List<Attempt> attempts, @Nullable Long extension, @Nullable Adjustment override) {
    Long deadline = extension != null ? extension : policy.deadline();
    ToLongFunction<Attempt> daysLate =
        attempt -> deadline == null ? 0 : new Times(null).daysLate(deadline, attempt.received());
    Attempt counted =
        policy.best()
            ? best(attempts, Comparator.comparingDouble(attempt -> rank(attempt, daysLate)))
            : attempts.get(attempts.size() - 1);
    return standing(counted, daysLate, override, false);
  }

  private Standing standing(
      Attempt counted,
      ToLongFunction<Attempt> daysLate,
      @Nullable Adjustment override,
      boolean contested) {
    long days = daysLate.applyAsLong(counted);
    return new Standing(counted, days, earned(counted, counted.marks(), days), override, contested);
  }

  private @Nullable Double earned(Attempt attempt, double marks, long daysLate) {
    return attempt.score() == null
        ? null
        : Report.round(Math.max(0, attempt.score() + marks) * (1 - penalty(daysLate) / 100));
  }

  /** Marks play no part, or taking points off would make an attempt count that nobody has read. */
  private double rank(Attempt attempt, ToLongFunction<Attempt> daysLate) {
    return Objects.requireNonNullElse(earned(attempt, 0, daysLate.applyAsLong(attempt)), -1.0);
  }

  /** Of equals, the later. */
  private static Attempt best(List<Attempt> attempts, Comparator<Attempt> order) {
    return attempts.stream()
        .reduce((earlier, later) -> order.compare(earlier, later) > 0 ? earlier : later)
        .orElseThrow();
  }

  private static Stream<Attempt> last(Stream<Attempt> attempts) {
    return attempts.reduce((earlier, later) -> later).stream();
  }
}
