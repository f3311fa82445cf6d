package lockmark.explorer.execution;

import java.util.List;
import java.util.stream.Stream;
import lockmark.protocol.plan.Scenario;

/**
 * A schedule that breaks a rule.
 *
 * @param cycle the moves that can then repeat for ever; empty unless the fault is one of progress
 */
public record Witness(Scenario scenario, List<Long> moves, List<Long> cycle, Violation violation) {

  /** This witness, as found from an execution that the earlier moves lead to. */
  public Witness after(List<Long> earlier) {
    return new Witness(
        scenario, Stream.concat(earlier.stream(), moves.stream()).toList(), cycle, violation);
  }
}
