package lockmark.benchmark;

import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Names;

/**
 * What the grader made of a variant.
 *
 * @param kind the kind of the first error, if it failed
 * @param kinds those of all errors
 */
record Fate(End end, String kind, String message, List<String> kinds) {
  Fate(End end, String kind, String message) {
    this(end, kind, message, List.of());
  }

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
        .map(
            first ->
                new Fate(
                    End.FAILED,
                    Names.of(first.kind()),
                    first.message(),
                    findings.stream()
                        .filter(Finding::fails)
                        .map(one -> Names.of(one.kind()))
                        .toList()))
        .orElseGet(() -> new Fate(End.PASSED, "", ""));
  }

  @Override
  public String toString() {
    return (end == End.FAILED ? kind : Names.of(end)) + (message.isEmpty() ? "" : ": " + message);
  }
}
