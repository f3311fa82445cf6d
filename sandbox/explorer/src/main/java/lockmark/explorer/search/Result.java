package lockmark.explorer.search;

import org.jspecify.annotations.Nullable;

/** What one search found, and how far it got. */
public record Result(@Nullable Witness witness, boolean exhaustive, long executions, long states) {}
