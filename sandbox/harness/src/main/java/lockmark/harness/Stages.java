package lockmark.harness;

import lockmark.harness.contention.ContentionStage;
import lockmark.harness.context.Context;
import lockmark.harness.functional.FunctionalStage;
import lockmark.harness.functional.Habits;
import lockmark.harness.stress.StressStage;
import lockmark.harness.watch.Halt;
import lockmark.protocol.Job;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;

/** Runs the stages of one job, and carries what one learns to the next. */
final class Stages {
  private Context context;

  Stages(Job job) {
    context = Context.of(job);
  }

  /** Loads what every job needs, while the grader is still compiling. */
  static void warmUp() {
    FunctionalStage.warmUp();
  }

  StageResult run(Stage stage) {
    try {
      return switch (stage) {
        case FUNCTIONAL -> {
          context = Habits.learn(context);
          yield FunctionalStage.run(context);
        }
        case STRESS -> StressStage.run(context);
        case CONTENTION -> ContentionStage.run(context);
        default -> throw new IllegalArgumentException(stage + " does not run in the sandbox");
      };
    } catch (Halt halt) {
      return halt.result();
    }
  }
}
