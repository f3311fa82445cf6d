package lockmark.harness.contention;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

  private static double throughput(List<Measurement> slices) {
    return Math.exp(
        slices.stream().mapToDouble(s -> Math.log(s.throughput())).average().orElseThrow());
  }

  private static double meanFairness(List<Measurement> slices) {
    return slices.stream().mapToDouble(Measurement::fairness).average().orElseThrow();
  }
}
