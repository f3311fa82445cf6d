package lockmark.harness.contention;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lockmark.cores.Cores;
import lockmark.harness.context.Context;
import lockmark.harness.load.Loader;
import lockmark.harness.watch.Halt;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Workload;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Details.Timing;
import lockmark.protocol.result.StageResult;

/**
 * Times the submission beside the reference. The interval covers the noise between slices, but not
 * luck that lasts a whole run, such as a late compilation. So a slow result must repeat, for
 * longer, on freshly loaded code, and on cores that are free.
 */
public final class ContentionStage {
  private static final long BUDGET = TimeUnit.MILLISECONDS.toNanos(1100);
  private static final long LEAST_PER_COUNT = TimeUnit.MILLISECONDS.toNanos(300);
  private static final long LIMIT = TimeUnit.SECONDS.toNanos(10);
  private static final int WARM_UP_PAIRS = 6;
  private static final int PAIRS = 12;
  private static final int LEAST_PAIRS = 3;

  private final Plan plan;
  private final Workload workload;
  private final Loader submission;
  private final Loader reference;
  private final long deadline = System.nanoTime() + LIMIT;

  private ContentionStage(Job job, Program model, Workload workload) {
    this.plan = job.plan();
    this.workload = workload;
    submission = new Loader(job.submission(), Loader.Mode.TIMED, job.plan().asserts());
    reference = new Loader(model, Loader.Mode.TIMED, job.plan().asserts());
  }

  public static StageResult run(Context context, Program reference) {
    Workload workload = context.plan().workload();
    if (workload == null) {
      return StageResult.skipped("the assignment has no timed workload");
    }
    List<Integer> counts = threadCounts(workload, context.job().cores());
    if (counts.isEmpty()) {
      return StageResult.skipped(
          "the workload needs more threads than the " + context.job().cores() + " cores here");
    }
    try {
      return new ContentionStage(context.job(), reference, workload).judge(counts);
    } catch (Halt halt) {
      return halt.result();
    }
  }

  /** Doubles from the fewest threads, and never exceeds the cores: a spinner needs its own. */
  static List<Integer> threadCounts(Workload workload, int cores) {
    // In lockstep, each kind of round needs as many threads as the others.
    int group = workload.lockstep() ? workload.rounds().size() : 1;
    int fewest = (Math.max(1, workload.minThreads()) + group - 1) / group * group;
    int most = Math.min(workload.maxThreads(), cores);
    return IntStream.iterate(fewest, n -> n <= most, n -> 2 * n).boxed().toList();
  }

  private boolean isSpeedUp() {
    return plan.model() == Model.PARALLEL;
  }

  private StageResult judge(List<Integer> counts) throws Halt {
    StageResult result = compare(counts);
    return isSpeedUp() && result.details() instanceof Details.Contention timed
        ? new StageResult(
            result.status(),
            result.reason(),
            result.findings(),
            new Details.Contention(
                timed.timings(), Statistics.amdahl(timed.timings()).orElse(null)))
        : result;
  }

  private StageResult compare(List<Integer> counts) throws Halt {
    var band = new Band(workload.minRatio());
    List<Timing> timings = timeAll(counts, BUDGET);
    if (!band.isSlow(timings)) {
      return band.judge(timings, true);
    }
    int most = Collections.max(counts);
    boolean quiet = Cores.areFree(most);
    if (quiet && !band.isSlowBeyondDoubt(timings)) {
      timings = timeAll(counts, 2 * BUDGET);
      quiet = Cores.areFree(most);
    }
    return band.judge(timings, quiet);
  }

  private List<Timing> timeAll(List<Integer> counts, long budget) throws Halt {
    List<Timing> timings = new ArrayList<>();
    for (int threads : counts) {
      timings.add(time(threads, Math.max(LEAST_PER_COUNT, budget / counts.size())));
    }
    return timings;
  }

  private Timing time(int threads, long budget) throws Halt {
    long slice = budget / (2 * (WARM_UP_PAIRS + PAIRS));
    // Code that starts its own threads has one caller, and is told how many it may use.
    Workload work = isSpeedUp() ? workload.withFirstArgument(threads) : workload;
    int callers = isSpeedUp() ? 1 : threads;
    try (var theirs = new Team(plan, work, submission, callers, deadline);
        var ours = new Team(plan, work, reference, callers, deadline)) {
      theirs.start();
      startReference(ours);
      long start = System.nanoTime();
      for (int i = 0; i < WARM_UP_PAIRS && System.nanoTime() - start < budget / 2; i++) {
        theirs.measure(slice);
        measureReference(ours, slice);
      }
      List<Measurement> submitted = new ArrayList<>();
      List<Measurement> expected = new ArrayList<>();
      for (int i = 0; i < PAIRS && (i < LEAST_PAIRS || System.nanoTime() - start < budget); i++) {
        // Who goes first alternates, so that a trend favours neither.
        if (i % 2 == 0) {
          expected.add(measureReference(ours, slice));
        }
        submitted.add(theirs.measure(slice));
        if (i % 2 == 1) {
          expected.add(measureReference(ours, slice));
        }
      }
      return Statistics.compare(threads, submitted, expected);
    }
  }

  private static void startReference(Team team) throws Halt {
    try {
      team.start();
    } catch (Halt halt) {
      throw notTheStudents(halt);
    }
  }

  private static Measurement measureReference(Team team, long nanos) throws Halt {
    try {
      return team.measure(nanos);
    } catch (Halt halt) {
      throw notTheStudents(halt);
    }
  }

  private static Halt notTheStudents(Halt halt) {
    return halt.result().findings().stream()
        .findFirst()
        .map(
            f ->
                new Halt(
                    StageResult.inconclusive(
                        "the reference solution failed ("
                            + f.kind()
                            + "), so there is nothing to compare with")))
        .orElse(halt);
  }
}
