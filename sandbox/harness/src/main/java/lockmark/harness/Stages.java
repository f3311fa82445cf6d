package lockmark.harness;

import static java.util.Objects.requireNonNull;

import lockmark.explorer.Explorer;
import lockmark.explorer.drive.Lab;
import lockmark.harness.contention.ContentionStage;
import lockmark.harness.context.Context;
import lockmark.harness.extra.InstructorTests;
import lockmark.harness.functional.FunctionalStage;
import lockmark.harness.functional.Habits;
import lockmark.harness.stress.StressStage;
import lockmark.harness.watch.Halt;
import lockmark.protocol.Job;
import lockmark.protocol.Request;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import org.jspecify.annotations.Nullable;

/** Runs the stages of one job, and carries what one learns to the next. */
final class Stages {
  private Context context;
  private boolean habitsKnown;
  private volatile @Nullable Lab lab;

  Stages(Job job) {
    context = Context.of(job);
  }

  /** Loads what every job needs, while the grader is still compiling. */
  static void warmUp() {
    FunctionalStage.warmUp();
  }

  StageResult run(Request request) {
    Stage stage = request.stage();
    try {
      if (!habitsKnown) {
        context = Habits.learn(context);
        habitsKnown = true;
      }
      return switch (stage) {
        case FUNCTIONAL ->
            request.tests() == null
                ? FunctionalStage.run(context)
                : InstructorTests.run(context, request.tests());
        case EXPLORE -> explore(request);
        case STRESS -> StressStage.run(context);
        case CONTENTION -> ContentionStage.run(context, requireNonNull(request.reference()));
        default -> throw new IllegalArgumentException(stage + " does not run in the sandbox");
      };
    } catch (Halt halt) {
      return halt.result();
    }
  }

  /** A number that grows for as long as the explorer gets on. Any thread may ask. */
  long exploredWork() {
    Lab current = lab;
    return current == null ? 0 : current.work() + current.machine.tally().instructions;
  }

  private StageResult explore(Request request) {
    Plan plan =
        request.checks().isEmpty() ? context.plan() : context.plan().withChecks(request.checks());
    Lab fresh = context.lab(plan);
    lab = fresh;
    var explorer = new Explorer(fresh);

    return request.replays().isEmpty()
        ? explorer.run(request.reference())
        : explorer.replay(request.replays());
  }
}
