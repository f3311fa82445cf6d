package lockmark.service.api;

import lockmark.service.course.Times;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/**
 * An assignment's policy in an answer.
 *
 * @param deadline in milliseconds since 1970; {@code deadlineTime} has the same as text
 */
record PolicyRow(
    String id,
    int revision,
    @Nullable Long deadline,
    @Nullable String deadlineTime,
    double penaltyPerDay,
    double penaltyCap,
    boolean best,
    String stages,
    boolean draft,
    @Nullable String opens,
    @Nullable String closes,
    @Nullable Integer maxAttempts,
    boolean released) {

  static PolicyRow of(Policy policy, Times times) {
    return new PolicyRow(
        policy.id(),
        policy.revision(),
        policy.deadline(),
        times.isoOrNull(policy.deadline()),
        policy.penaltyPerDay(),
        policy.penaltyCap(),
        policy.best(),
        policy.stages(),
        policy.draft(),
        times.isoOrNull(policy.opens()),
        times.isoOrNull(policy.closes()),
        policy.maxAttempts(),
        policy.released());
  }
}
