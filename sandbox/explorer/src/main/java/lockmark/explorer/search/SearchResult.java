package lockmark.explorer.search;

import lockmark.explorer.execution.Witness;
import org.jspecify.annotations.Nullable;

/**
 * What one search found, and how far it got.
 *
 * @param deep whether it went through all schedules with {@link Budget#PREEMPTIONS} preemptions
 */
public record SearchResult(
    @Nullable Witness witness, boolean exhaustive, boolean deep, long executions, long states) {
  /** The result of one steered execution. */
  public static SearchResult ofOneRun(@Nullable Witness witness, long states) {
    return new SearchResult(witness, witness == null, witness == null, 1, states);
  }

  /** Whether it has neither found a fault nor shown that there is none. */
  public boolean isOpen() {
    return witness == null && !exhaustive;
  }

  /** This search, followed by another of the same scenario. */
  public SearchResult then(SearchResult more) {
    return new SearchResult(
        more.witness,
        exhaustive || more.exhaustive,
        deep || more.deep,
        executions + more.executions,
        states + more.states);
  }
}
