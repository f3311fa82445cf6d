package lockmark.harness.context;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.execution.Target;
import lockmark.machine.run.Machine;
import lockmark.oracle.Outcome;
import lockmark.oracle.RealRuns;
import lockmark.oracle.Specification;
import lockmark.protocol.Job;
import lockmark.protocol.SpecificationCode;
import lockmark.protocol.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A job, with what the functional stage has learnt of the submission's conventions.
 *
 * @param empty what the submission answers where the specification answers null
 * @param fixedSize the size it has in place of the constructor's first argument, if it takes none
 */
public record Context(
    Job job,
    Machine machine,
    @Nullable Specification specification,
    Outcome empty,
    @Nullable Integer fixedSize) {

  public static Context of(Job job) {
    SpecificationCode code = job.specification();
    Specification specification = code == null ? null : Specification.load(code);
    Plan plan = job.plan();
    if (specification != null
        && plan.sequences() != null
        && plan.stress().isEmpty()
        && plan.workload() == null) {
      var madeUp = new RealRuns(specification, plan.sequences());
      plan = plan.withRealRuns(madeUp.stress(), madeUp.workload());
    }
    return of(job.withPlan(plan), specification, Outcome.NULL, null);
  }

  public static Context of(
      Job job, @Nullable Specification specification, Outcome empty, @Nullable Integer fixedSize) {
    var machine = new Machine(job.submission());
    if (job.plan().asserts()) {
      machine.enableAssertions();
    }
    return new Context(job, machine, specification, empty, fixedSize);
  }

  /** The same on a machine that has learnt nothing yet. */
  public Context afresh() {
    return new Context(job, machine.fresh(), specification, empty, fixedSize);
  }

  public Plan plan() {
    return job.plan();
  }

  /** The submission, to be explored under that plan. */
  public Target target(Plan plan) {
    var target = new Target(plan, job.submission(), machine, specification, empty, fixedSize);
    target.cores = Math.max(1, job.cores());
    return target;
  }

  /** The constructor arguments under which the specification behaves like the submission. */
  public List<Integer> arguments(List<Integer> asked) {
    if (fixedSize == null || asked.isEmpty()) {
      return asked;
    }
    List<Integer> arguments = new ArrayList<>(asked);
    arguments.set(0, fixedSize);
    return arguments;
  }
}
