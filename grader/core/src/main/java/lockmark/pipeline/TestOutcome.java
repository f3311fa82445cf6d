package lockmark.pipeline;

import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;

/**
 * What came of one of a course's tests.
 *
 * @param reason how it was tried, or why it was not
 */
public record TestOutcome(Status status, Manner manner, String reason, List<Finding> findings) {
  /** How a test was tried. */
  public enum Manner {
    NOT_RUN,
    /** Under every schedule, or up to the one that fails. */
    SEARCHED,
    SAMPLED,
    ON_THE_JVM
  }

  static TestOutcome notRun(Status status, String reason) {
    return new TestOutcome(status, Manner.NOT_RUN, reason, List.of());
  }

  /** The assignment or the grader is at fault, so there is no grade. */
  TestOutcome excused(String reason) {
    return new TestOutcome(Status.INCONCLUSIVE, manner, reason, List.of());
  }

  /** The first error's message, or else the reason. */
  public String headline() {
    return findings.stream()
        .filter(Finding::fails)
        .map(Finding::message)
        .findFirst()
        .orElse(reason);
  }

  StageResult asResult() {
    return new StageResult(status, reason.isEmpty() ? null : reason, findings, null);
  }
}
