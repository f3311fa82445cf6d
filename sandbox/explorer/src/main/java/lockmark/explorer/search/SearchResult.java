package lockmark.explorer.search;

import lockmark.explorer.execution.Witness;
import org.jspecify.annotations.Nullable;

/** What one search found, and how far it got. */
public record SearchResult(
    @Nullable Witness witness, boolean exhaustive, long executions, long states) {
  /** The result of one steered execution. */
  public static SearchResult ofOneRun(@Nullable Witness witness, long states) {
    return new SearchResult(witness, witness == null, 1, states);
  }
}
