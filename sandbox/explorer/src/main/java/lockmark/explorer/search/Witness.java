package lockmark.explorer.search;

import java.util.List;
import java.util.stream.Stream;
import lockmark.explorer.drive.Violation;
import lockmark.protocol.plan.Search;

/**
 * A schedule that breaks a rule.
 *
 * @param cycle the moves that can then repeat for ever; empty unless the fault is one of progress
 */
public record Witness(Search search, List<Long> moves, List<Long> cycle, Violation violation) {

  /** This witness, as found from a world that the earlier moves lead to. */
  public Witness after(List<Long> earlier) {
    return new Witness(
        search, Stream.concat(earlier.stream(), moves.stream()).toList(), cycle, violation);
  }
}
