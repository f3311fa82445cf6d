package lockmark.protocol.result;

import org.jspecify.annotations.Nullable;

/**
 * One row of the story behind a finding: what a thread did, or where it stood.
 *
 * @param repeats whether the row is in the part that can go on for ever
 * @param edge set if the row is the start or the end of a call
 */
public record TraceStep(
    int thread,
    @Nullable String file,
    @Nullable Integer line,
    String event,
    boolean repeats,
    @Nullable Edge edge) {

  /** How a row bounds a call, for drawing a history. */
  public enum Edge {
    CALL,
    RETURN,
    /** A whole call, made while no other was running. */
    WHOLE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  public TraceStep(int thread, @Nullable String file, @Nullable Integer line, String event) {
    this(thread, file, line, event, false, null);
  }
}
