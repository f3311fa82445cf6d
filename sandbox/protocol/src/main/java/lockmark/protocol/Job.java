package lockmark.protocol;

import lockmark.protocol.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One submission to grade.
 *
 * @param sharesStatics whether instances of the submission share state through static fields
 * @param cores how many the sandbox may really use
 */
public record Job(
    Plan plan,
    Program submission,
    @Nullable SpecificationCode specification,
    boolean sharesStatics,
    int cores)
    implements Order {

  public Job withPlan(Plan plan) {
    return new Job(plan, submission, specification, sharesStatics, cores);
  }

  public Job withSubmission(Program submission) {
    return new Job(plan, submission, specification, sharesStatics, cores);
  }
}
