package lockmark.harness.contention;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Details.Timing;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;

/** The share of the reference's throughput that a submission must reach. */
record Band(double minRatio) {
  /** More than the JIT can account for: interpreted code is some fifty times slower. */
  private static final double BEYOND_DOUBT = 1000;

  boolean isSlow(List<Timing> timings) {
    return timings.stream().allMatch(t -> t.ratioHigh() < minRatio);
  }

  boolean isSlowBeyondDoubt(List<Timing> timings) {
    return new Band(minRatio / BEYOND_DOUBT).isSlow(timings);
  }

  /** {@code quiet} is whether the cores were free; without that, nobody is called slow. */
  StageResult judge(List<Timing> timings, boolean quiet) {
    var details = new Details.Contention(timings, null);
    String band = percent(minRatio) + " of the reference's throughput";
    String reason;
    if (isSlow(timings)) {
      if (quiet) {
        return StageResult.of(List.of(slow(timings, band)), details);
      }
      reason = "the submission looked slow, but other work was using the cores";
    } else if (timings.stream().anyMatch(t -> t.ratioHigh() < minRatio)) {
      reason = "the submission was below " + band + " at some thread counts only";
    } else if (timings.stream().anyMatch(t -> t.ratioLow() >= minRatio)) {
      return StageResult.of(List.of(), details);
    } else {
      reason = "the timings vary too much to tell whether the submission reaches " + band;
    }
    return new StageResult(Status.INCONCLUSIVE, reason, List.of(), details);
  }

  private static Finding slow(List<Timing> timings, String band) {
    String figures =
        timings.stream()
            .map(
                t ->
                    "at most "
                        + percent(t.ratioHigh())
                        + " with "
                        + t.threads()
                        + (t.threads() == 1 ? " thread" : " threads"))
            .collect(joining(", "));
    return Finding.of(
            Kind.SLOW, Stage.CONTENTION, "in real, timed runs, the submission stayed below " + band)
        .withExplanation(
            "Taking turns with the reference on the same cores, it reached "
                + figures
                + " (95% confidence).");
  }

  private static String percent(double share) {
    return new BigDecimal(100 * share)
            .round(new MathContext(2))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }
}
