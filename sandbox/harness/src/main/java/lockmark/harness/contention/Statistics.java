package lockmark.harness.contention;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Details.Timing;

/** Sums up pairs of slices. */
final class Statistics {
  /** Student's t for a two-sided 95% interval, from one degree of freedom on. */
  private static final double[] T = {
    12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201
  };

  private Statistics() {}

  /** Jain's index. */
  static double fairness(long... calls) {
    double sum = Arrays.stream(calls).sum();
    double squares = Arrays.stream(calls).mapToDouble(c -> (double) c * c).sum();
    return squares == 0 ? 1 : sum * sum / (calls.length * squares);
  }

  /**
   * The i-th slices of both ran next to each other, so their ratio is free of slow drift. Means are
   * geometric, which treats twice as fast and half as fast alike. Needs two pairs or more.
   */
  static Timing compare(int threads, List<Measurement> submission, List<Measurement> reference) {
    int pairs = submission.size();
    double[] logs =
        IntStream.range(0, pairs)
            .mapToDouble(
                i -> Math.log(submission.get(i).throughput() / reference.get(i).throughput()))
            .toArray();
    double mean = Arrays.stream(logs).sum() / pairs;
    double variance = Arrays.stream(logs).map(x -> (x - mean) * (x - mean)).sum() / (pairs - 1);
    double margin = T[Math.min(pairs - 2, T.length - 1)] * Math.sqrt(variance / pairs);
    return new Timing(
        threads,
        throughput(submission),
        throughput(reference),
        Math.exp(mean),
        Math.exp(mean - margin),
        Math.exp(mean + margin),
        meanFairness(submission),
        meanFairness(reference));
  }

  /** Absent unless the timings start at one thread and go on. */
  static Optional<Details.Amdahl> amdahl(List<Timing> timings) {
    return timings.size() < 2 || timings.get(0).threads() != 1
        ? Optional.empty()
        : Optional.of(
            new Details.Amdahl(
                serialFraction(timings, Timing::throughput),
                serialFraction(timings, Timing::referenceThroughput)));
  }

  /** The f for which f + (1 - f) / n is nearest, by least squares, to the time with n threads. */
  private static double serialFraction(List<Timing> timings, ToDoubleFunction<Timing> throughput) {
    double products = 0;
    double squares = 0;
    for (Timing timing : timings) {
      double share = 1.0 / timing.threads();
      double time = throughput.applyAsDouble(timings.get(0)) / throughput.applyAsDouble(timing);
      products += (time - share) * (1 - share);
      squares += (1 - share) * (1 - share);
    }
    return Math.max(0, Math.min(1, products / squares));
  }

  private static double throughput(List<Measurement> slices) {
    return Math.exp(
        slices.stream().mapToDouble(s -> Math.log(s.throughput())).average().orElseThrow());
  }

  private static double meanFairness(List<Measurement> slices) {
    return slices.stream().mapToDouble(Measurement::fairness).average().orElseThrow();
  }
}
