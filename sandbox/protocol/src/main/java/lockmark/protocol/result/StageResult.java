package lockmark.protocol.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one stage ended.
 *
 * @param reason why it was skipped or inconclusive
 */
public record StageResult(
    Status status, @Nullable String reason, List<Finding> findings, @Nullable Details details) {

  /** A stage that did its work: failed if any finding is an error, and otherwise passed. */
  public static StageResult of(List<Finding> findings, @Nullable Details details) {
    boolean failed = findings.stream().anyMatch(Finding::fails);
    return new StageResult(failed ? Status.FAILED : Status.PASSED, null, findings, details);
  }

  public static StageResult of(Finding... findings) {
    return of(List.of(findings), null);
  }

  public static StageResult skipped(String reason) {
    return new StageResult(Status.SKIPPED, reason, List.of(), null);
  }

  public static StageResult inconclusive(String reason) {
    return new StageResult(Status.INCONCLUSIVE, reason, List.of(), null);
  }
}
