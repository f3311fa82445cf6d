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
    Program reference,
    @Nullable SpecificationCode specification,
    boolean sharesStatics,
    int cores) {

  public Job withSubmission(Program submission) {
    return new Job(plan, submission, reference, specification, sharesStatics, cores);
  }
}
