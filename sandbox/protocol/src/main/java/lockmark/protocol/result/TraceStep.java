package lockmark.protocol.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of the story behind a finding: what a thread did, or where it stood.
 *
 * @param repeats whether the row is in the part that can go on for ever
 * @param edge set if the row is the start or the end of a call
 * @param folded the rows that this one stands for, if it is a summary; none of them is one
 */
public record TraceStep(
    int thread,
    @Nullable String file,
    @Nullable Integer line,
    String event,
    boolean repeats,
    @Nullable Edge edge,
    @Nullable List<TraceStep> folded) {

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
    this(thread, file, line, event, false, null, null);
  }

  /** The trace with each summary replaced by its rows. */
  public static List<TraceStep> unfold(List<TraceStep> trace) {
    return trace.stream()
        .flatMap(step -> step.folded() == null ? Stream.of(step) : step.folded().stream())
        .toList();
  }
}
