package lockmark.protocol.result;

import org.jspecify.annotations.Nullable;

/** One row of the story behind a finding: what a thread did, or where it stood. */
public record TraceStep(int thread, @Nullable String file, @Nullable Integer line, String event) {}
