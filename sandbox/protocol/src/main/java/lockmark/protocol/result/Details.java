package lockmark.protocol.result;

import java.util.List;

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
   */
  record Exploration(List<Coverage> checks, List<Traffic> cacheLines, List<String> notes)
      implements Details {}

  /**
   * The search for one property.
   *
   * @param exhausted how many of the scenarios were searched to the end
   * @param executions schedules followed to their end, or to a state already searched
   * @param threads the most in any scenario, as is {@code calls} for all its threads together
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
      int calls) {}

  /** Cache-line transfers for each round of the workload, with that many simulated threads. */
  record Traffic(int threads, double transfers, double referenceTransfers) {}

  /** What jcstress saw. */
  record Stress(long samples, List<StressRun> runs) implements Details {}

  /** The outcomes of one scenario, the commonest first. */
  record StressRun(String scenario, List<Observed> outcomes) {}

  /** One outcome, in words, and how many samples had it. */
  record Observed(String outcome, long samples, boolean allowed) {}

  /** The timed runs, one for each thread count. */
  record Contention(List<Timing> timings) implements Details {}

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
