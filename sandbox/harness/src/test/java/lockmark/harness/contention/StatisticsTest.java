package lockmark.harness.contention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Details.Timing;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static List<Measurement> slices(double... throughputs) {
    return Arrays.stream(throughputs).mapToObj(t -> new Measurement(t, 1)).toList();
  }

  @Test
  void fairnessRunsFromOneThreadToAll() {
    assertThat(Statistics.fairness(5, 5, 5, 5)).isEqualTo(1);
    assertThat(Statistics.fairness(20, 0, 0, 0)).isEqualTo(0.25);
  }

  @Test
  void amdahlsLawIsRecoveredFromItsOwnFigures() {
    List<Timing> timings =
        IntStream.of(1, 2, 4, 8)
            .mapToObj(n -> new Timing(n, 1 / (0.25 + 0.75 / n), n, 1, 1, 1, 1, 1))
            .toList();
    Details.Amdahl fit = Statistics.amdahl(timings).orElseThrow();
    assertThat(fit.serialFraction()).isCloseTo(0.25, within(1e-9));
    assertThat(fit.referenceSerialFraction()).isCloseTo(0, within(1e-9));
    assertThat(Statistics.amdahl(timings.subList(0, 1))).isEmpty();
  }

  @Test
  void driftThatHitsBothCancels() {
    Timing timing = Statistics.compare(2, slices(1, 10, 100), slices(2, 20, 200));
    assertThat(timing.ratioLow()).isCloseTo(0.5, within(1e-9));
    assertThat(timing.ratioHigh()).isCloseTo(0.5, within(1e-9));
    assertThat(timing.throughput()).isCloseTo(10, within(1e-9));
  }

  @Test
  void theIntervalIsStudentsOnLogRatios() {
    Timing timing = Statistics.compare(2, slices(1 / Math.E, 1, Math.E), slices(1, 1, 1));
    assertThat(Math.log(timing.ratioHigh())).isCloseTo(2.484, within(1e-3));
    assertThat(Math.log(timing.ratioLow())).isCloseTo(-2.484, within(1e-3));
  }
}
