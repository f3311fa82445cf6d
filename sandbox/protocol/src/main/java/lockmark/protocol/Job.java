package lockmark.protocol;

import lockmark.protocol.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One submission to grade.
 *
 * @param cores how many the sandbox may really use
 */
public record Job(
    Plan plan,
    Program submission,
    Program reference,
    @Nullable SpecificationCode specification,
    int cores) {}
