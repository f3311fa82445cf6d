package lockmark.protocol.result;

import org.jspecify.annotations.Nullable;

/**
 * One row of the story behind a finding: what a thread did, or where it stood.
 *
 * @param repeats whether the row is in the part that can go on for ever
 */
public record TraceStep(
    int thread, @Nullable String file, @Nullable Integer line, String event, boolean repeats) {

  public TraceStep(int thread, @Nullable String file, @Nullable Integer line, String event) {
    this(thread, file, line, event, false);
  }
}
