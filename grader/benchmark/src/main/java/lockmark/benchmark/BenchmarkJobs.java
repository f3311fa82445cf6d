package lockmark.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.harness.context.Context;
import lockmark.harness.functional.Conventions;
import lockmark.harness.watch.Halt;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.pipeline.Materials;
import lockmark.protocol.Job;
import lockmark.protocol.SpecificationCode;
import lockmark.reach.Reach;
import lockmark.reach.StaticState;
import org.jspecify.annotations.Nullable;

/** Makes the jobs that the benchmarks run outside the pipeline. */
final class BenchmarkJobs {
  private BenchmarkJobs() {}

  static Job of(Assignment assignment, Bound bound, @Nullable SpecificationCode specification) {
    Reach reach = Reach.of(bound.program());
    return new Job(
        assignment.plan(bound.absent(assignment.shape()), bound.takesArguments()),
        reach.annotated(),
        specification,
        StaticState.isKept(reach),
        1);
  }

  /** The solution in that file or folder, with its conventions. It is run in this JVM. */
  static Context study(Assignment assignment, Materials materials, Path solution)
      throws IOException, Rejection {
    Bound bound =
        Binder.bind(materials.withSupplied(Intake.read(solution)), assignment.shape(), null);
    try {
      return Conventions.learn(Context.of(of(assignment, bound, materials.specification())));
    } catch (Halt halt) {
      throw new AssignmentException(solution + " cannot be run: " + halt.result());
    }
  }
}
