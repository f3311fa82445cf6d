package lockmark.harness.contention;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockmark.protocol.result.Details.Timing;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.junit.jupiter.api.Test;

class BandTest {
  private static final Band BAND = new Band(0.1);
  private static final Timing BELOW = timing(0.01, 0.02);
  private static final Timing ACROSS = timing(0.05, 0.2);
  private static final Timing ABOVE = timing(0.5, 2);

  private static Timing timing(double low, double high) {
    return new Timing(2, 1, 1, Math.sqrt(low * high), low, high, 1, 1);
  }

  @Test
  void belowEverywhereIsAWarning() {
    Finding finding = BAND.judge(List.of(BELOW, BELOW), true).findings().get(0);
    assertThat(finding.kind()).isEqualTo(Kind.SLOW);
    assertThat(finding.fails()).isFalse();
    assertThat(finding.message()).contains("below 10% of");
  }

  @Test
  void clearlyAbovePasses() {
    StageResult result = BAND.judge(List.of(ABOVE, ACROSS), true);
    assertThat(result.status()).isEqualTo(Status.PASSED);
    assertThat(result.findings()).isEmpty();
  }

  @Test
  void doubtCostsNothing() {
    assertThat(
            List.of(
                BAND.judge(List.of(BELOW), false), BAND.judge(List.of(BELOW, ACROSS), true),
                BAND.judge(List.of(BELOW, ABOVE), true), BAND.judge(List.of(ACROSS), true)))
        .allMatch(
            r -> r.status() == Status.INCONCLUSIVE && r.reason() != null && r.findings().isEmpty());
  }
}
