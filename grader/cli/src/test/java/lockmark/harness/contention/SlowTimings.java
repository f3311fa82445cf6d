package lockmark.harness.contention;

import java.util.List;
import lockmark.protocol.result.Details.Timing;
import lockmark.protocol.result.Finding;

/**
 * Real timings differ from run to run, so the stored report of a slow submission starts from these.
 */
public final class SlowTimings {
  private SlowTimings() {}

  public static List<Finding> findings() {
    return new Band(0.1)
        .judge(
            List.of(
                new Timing(1, 1, 50, 0.02, 0.01, 0.03, 1, 1),
                new Timing(2, 1, 25, 0.04, 0.03, 0.05, 1, 1)),
            true)
        .findings();
  }
}
