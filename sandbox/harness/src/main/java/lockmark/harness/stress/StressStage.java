package lockmark.harness.stress;

import java.util.ArrayList;
import java.util.List;
import lockmark.harness.context.Context;
import lockmark.harness.load.Loader;
import lockmark.harness.watch.Halt;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Details.Observed;
import lockmark.protocol.result.Details.StressRun;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;

/** Runs the plan's stress scenarios until one shows a fault. */
public final class StressStage {
  private static final int TOTAL_MILLIS = 800;
  private static final int LEAST_MILLIS = 100;
  private static final long FEW_SAMPLES = 20_000;

  private record Setting(StressScenario scenario, boolean reuse) {}

  private StressStage() {}

  public static StageResult run(Context context) {
    if (context.plan().model() == Model.QUIESCENT) {
      return StageResult.skipped(
          "jcstress cannot see when all is quiet, which quiescent consistency depends on");
    } else if (context.plan().model().isJudgedByDriver()) {
      return StageResult.skipped(
          "jcstress compares results with a specification, and this assignment has none");
    } else if (context.plan().stress().isEmpty()) {
      return StageResult.skipped("the assignment has no stress scenarios");
    }
    List<Setting> settings = settings(context);
    if (settings.isEmpty()) {
      return StageResult.skipped(
          "the submission keeps its state in static fields, and jcstress needs many separate objects at once");
    }
    var loader =
        new Loader(context.job().submission(), Loader.Mode.STRESS, context.plan().asserts());
    int millis = Math.max(LEAST_MILLIS, TOTAL_MILLIS / settings.size());
    List<StressRun> runs = new ArrayList<>();
    try {
      for (Setting setting : settings) {
        Experiment.Report report = sample(context, setting, loader, millis);
        runs.add(report.run());
        if (report.finding() != null) {
          return StageResult.of(List.of(report.finding()), details(runs));
        }
      }
    } catch (Halt halt) {
      StageResult result = halt.result();
      return new StageResult(
          result.status(),
          result.reason(),
          result.findings(),
          runs.isEmpty() ? null : details(runs));
    }
    return withoutFault(runs);
  }

  /** Few samples mean that the threads seldom had a core each, so they get one longer try. */
  private static Experiment.Report sample(
      Context context, Setting setting, Loader loader, int millis) throws Halt {
    Experiment.Report first =
        new Experiment(context, setting.scenario(), loader.fresh(), setting.reuse()).run(millis);
    if (first.finding() != null || samples(first.run()) >= FEW_SAMPLES) {
      return first;
    }
    Experiment.Report second =
        new Experiment(context, setting.scenario(), loader.fresh(), setting.reuse())
            .run(2 * millis);
    return second.finding() != null || samples(second.run()) > samples(first.run())
        ? second
        : first;
  }

  private static long samples(StressRun run) {
    return run.outcomes().stream().mapToLong(Observed::samples).sum();
  }

  static StageResult withoutFault(List<StressRun> runs) {
    for (StressRun run : runs) {
      if (run.outcomes().isEmpty()) {
        return new StageResult(
            Status.INCONCLUSIVE,
            "jcstress got no sample in time of " + run.scenario(),
            List.of(),
            details(runs));
      }
    }
    return StageResult.of(List.of(), details(runs));
  }

  /** One object shows what goes wrong under steady contention; new ones, what does on first use. */
  private static List<Setting> settings(Context context) {
    List<Setting> settings = new ArrayList<>();
    for (StressScenario given : context.plan().stress()) {
      StressScenario scenario = Scenarios.prepare(given);
      if (Scenarios.canRepeat(context.plan(), scenario)) {
        settings.add(new Setting(scenario, true));
      }
      if (!context.job().sharesStatics()) {
        settings.add(new Setting(scenario, false));
      }
    }
    return settings;
  }

  private static Details details(List<StressRun> runs) {
    return new Details.Stress(runs.stream().mapToLong(StressStage::samples).sum(), runs);
  }
}
