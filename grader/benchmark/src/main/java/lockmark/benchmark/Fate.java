package lockmark.benchmark;

import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Names;

/**
 * What the grader made of a variant.
 *
 * @param kind the kind of the first error, if it failed
 */
record Fate(End end, String kind, String message) {
  enum End {
    PASSED,
    FAILED,
    UNCOMPILABLE,
    /** The grader itself failed. */
    UNDECIDED
  }

  static Fate of(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::fails)
        .findFirst()
        .map(first -> new Fate(End.FAILED, Names.of(first.kind()), first.message()))
        .orElseGet(() -> new Fate(End.PASSED, "", ""));
  }

  @Override
  public String toString() {
    return (end == End.FAILED ? kind : Names.of(end)) + (message.isEmpty() ? "" : ": " + message);
  }
}
