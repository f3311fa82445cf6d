package lockmark.protocol.result;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a stage measured, beside its findings. */
public sealed interface Details {

  /** The tests of the functional stage. */
  record Functional(List<TestRun> tests) implements Details {}

  /** One test and how it ended. */
  record TestRun(String name, Status status) {}

  /**
   * What the explorer covered.
   *
   * @param notes limits of the model that bear on this submission
   * @param unreached the graded lines that no run executed; absent after a fault
   */
  record Exploration(
      List<Coverage> checks,
      List<Traffic> cacheLines,
      List<String> notes,
      @Nullable TaskGraph taskGraph,
      @Nullable Run run,
      @Nullable List<Line> unreached)
      implements Details {
    public static Exploration of(List<Coverage> checks, List<String> notes) {
      return new Exploration(checks, List.of(), notes, null, null, null);
    }

    public Exploration withCacheLines(List<Traffic> cacheLines) {
      return new Exploration(checks, cacheLines, notes, taskGraph, run, unreached);
    }
  }

  /**
   * What {@code lockmark explore} ran. Its checks are then the main, or the tests.
   *
   * @param main the class, as {@code --main} takes it; absent for tests
   */
  record Run(@Nullable String main, List<String> arguments) {}

  /**
   * One run with a processor for every thread. Work, span and times count instructions.
   *
   * @param call what was run
   * @param tasks how many threads or tasks it started
   */
  record TaskGraph(
      String call,
      long work,
      long span,
      int tasks,
      @Nullable Long referenceWork,
      @Nullable Long referenceSpan,
      List<Stretch> stretches,
      List<Link> links) {
    /** Those that ran, in order. */
    public List<Integer> threads() {
      return stretches.stream().map(Stretch::thread).distinct().sorted().toList();
    }

    public String summary() {
      return String.format(
              Locale.ROOT,
              "%s started %d threads or tasks. In instructions, its %s.",
              call,
              tasks,
              figures(work, span))
          + (referenceWork == null || referenceSpan == null
              ? ""
              : " The reference's " + figures(referenceWork, referenceSpan) + ".");
    }

    private static String figures(long work, long span) {
      return String.format(
          Locale.ROOT,
          "work is %,d and its span %,d, a parallelism of %.1f",
          work,
          span,
          Math.floor(10.0 * work / Math.max(1, span)) / 10);
    }
  }

  /** A line of the submission. */
  record Line(String file, int line) {}

  /** A thread runs from one time to another. */
  record Stretch(int thread, long from, long to) {}

  /** At that time, one thread starts or frees another. */
  record Link(int from, int to, long time) {}

  /**
   * The search for one property.
   *
   * @param exhausted how many of the scenarios were searched to the end
   * @param executions schedules followed to their end, or to a state already searched
   * @param threads the most in any scenario, as is {@code calls} for all its threads together
   * @param reason why it was skipped or inconclusive
   * @param deep how many of the scenarios were searched through all schedules with two preemptions,
   *     or further
   * @param derived how many further scenarios were made to fit the submission
   */
  record Coverage(
      String name,
      String promise,
      Status status,
      int scenarios,
      int exhausted,
      long executions,
      long states,
      int threads,
      int calls,
      @Nullable String reason,
      int deep,
      int derived) {
    /** The reason of a case that a parameterized test does not have. */
    public static final String NO_SUCH_CASE = "there is no such case";

    public static Coverage untried(
        String name, String promise, Status status, @Nullable String reason) {
      return new Coverage(name, promise, status, 0, 0, 0, 0, 0, 0, reason, 0, 0);
    }

    public Coverage with(Status status, @Nullable String reason) {
      return new Coverage(
          name,
          promise,
          status,
          scenarios,
          exhausted,
          executions,
          states,
          threads,
          calls,
          reason,
          deep,
          derived);
    }

    public Coverage describing(String promise) {
      return new Coverage(
          name,
          promise,
          status,
          scenarios,
          exhausted,
          executions,
          states,
          threads,
          calls,
          reason,
          deep,
          derived);
    }

    public Coverage withoutExhaustion() {
      return new Coverage(
          name,
          promise,
          status,
          scenarios,
          0,
          executions,
          states,
          threads,
          calls,
          reason,
          deep,
          derived);
    }

    /** This search, followed by a sampling of the same scenario. */
    public Coverage thenSampled(Coverage more) {
      return new Coverage(
          name,
          more.promise,
          more.status,
          scenarios,
          0,
          executions + more.executions,
          states,
          threads,
          calls,
          more.reason,
          deep,
          derived);
    }
  }

  /** Cache-line transfers for each round of the workload, with that many simulated threads. */
  record Traffic(int threads, double transfers, double referenceTransfers) {}

  /** What jcstress saw. */
  record Stress(long samples, List<StressRun> runs) implements Details {}

  /** The outcomes of one scenario, the commonest first. */
  record StressRun(String scenario, List<Observed> outcomes) {}

  /** One outcome, in words, and how many samples had it. */
  record Observed(String outcome, long samples, boolean allowed) {}

  /** The timed runs, one for each thread count. */
  record Contention(List<Timing> timings, @Nullable Amdahl amdahl) implements Details {}

  /**
   * For code that starts its own threads: the sequential share that, by Amdahl's law, best explains
   * its speed-up.
   */
  record Amdahl(double serialFraction, double referenceSerialFraction) {
    public String summary() {
      return String.format(
          Locale.ROOT,
          "By Amdahl's law, the speed-up fits a sequential share of %.0f%%; the reference's fits %.0f%%.",
          100 * serialFraction,
          100 * referenceSerialFraction);
    }
  }

  /**
   * The submission beside the reference at one thread count. Throughput is in calls a second. The
   * ratio is the submission's share of the reference's throughput, with its 95% interval. Fairness
   * is Jain's index over the threads' calls: 1 is even, 1/threads is one thread doing everything.
   */
  record Timing(
      int threads,
      double throughput,
      double referenceThroughput,
      double ratio,
      double ratioLow,
      double ratioHigh,
      double fairness,
      double referenceFairness) {}
}
