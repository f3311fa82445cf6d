package lockmark.harness;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import lockmark.explorer.Explorer;
import lockmark.explorer.execution.Target;
import lockmark.harness.contention.ContentionStage;
import lockmark.harness.context.Context;
import lockmark.harness.course.MachineProgram;
import lockmark.harness.course.RealTests;
import lockmark.harness.extra.InstructorTests;
import lockmark.harness.functional.Conventions;
import lockmark.harness.functional.FunctionalStage;
import lockmark.harness.stress.StressStage;
import lockmark.harness.watch.Halt;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Machine;
import lockmark.machine.step.Misconduct;
import lockmark.protocol.CourseCode;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import lockmark.protocol.Request;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import org.jspecify.annotations.Nullable;

/** Runs the stages of one job, and carries what one learns to the next. */
final class Stages {
  private final @Nullable RealTests realTests;
  private volatile Context context;
  private boolean conventionsKnown;

  /** Adds the figures beside a reference to the result of the last request, if it lacks them. */
  private volatile @Nullable Function<Program, StageResult> comparison;

  Stages(Job job) {
    CourseCode course = job.submission().course();
    realTests =
        course == null || course.jars().isEmpty()
            ? null
            : new RealTests(job.submission(), job.cores());
    context =
        Context.of(
            realTests == null ? job.withSubmission(MachineProgram.of(job.submission())) : job);
  }

  StageResult run(Request request) {
    Stage stage = request.stage();
    Function<Program, StageResult> unfinished = comparison;
    comparison = null;
    if (unfinished != null && request.reference() != null && isWholeSearch(request)) {
      return unfinished.apply(request.reference());
    }
    try {
      if (!conventionsKnown) {
        context = Machine.restarting(() -> Conventions.learn(context, request.brief()));
        conventionsKnown = true;
      }
      return switch (stage) {
        case FUNCTIONAL ->
            request.tests() == null
                ? FunctionalStage.run(context, request.brief())
                : realTests != null
                    ? realTests.run(request.tests())
                    : InstructorTests.run(context, request.tests());
        case EXPLORE -> explore(request);
        case STRESS -> StressStage.run(context);
        case CONTENTION -> ContentionStage.run(context, requireNonNull(request.reference()));
        default -> throw new IllegalArgumentException(stage + " does not run in the sandbox");
      };
    } catch (Halt halt) {
      return halt.result();
    } catch (Misconduct e) {
      return StageResult.of(e.finding(stage));
    } catch (Unmodelled e) {
      return Explorer.unmodelled(e);
    }
  }

  /** A number that grows for as long as the machine gets on. Any thread may ask. */
  long interpreted() {
    return context.machine().progress();
  }

  boolean takesReference() {
    return comparison != null;
  }

  private static boolean isWholeSearch(Request request) {
    return request.stage() == Stage.EXPLORE
        && request.checks().isEmpty()
        && request.replays().isEmpty()
        && !request.brief();
  }

  private StageResult explore(Request request) {
    Plan plan =
        request.checks().isEmpty() ? context.plan() : context.plan().withChecks(request.checks());
    Target target = context.target(plan);
    target.explains = !request.brief();
    var explorer = new Explorer(target);

    StageResult result =
        request.replays().isEmpty()
            ? explorer.run(request.reference())
            : explorer.replay(request.replays());
    if (request.reference() == null && isWholeSearch(request) && explorer.countsTraffic()) {
      comparison = reference -> explorer.withTraffic(result, reference);
    }
    context = context.afresh(); // what one search has learnt must not sway the next
    return result;
  }
}
