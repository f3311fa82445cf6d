package lockmark.entry.support;

/** Stands in for an entry that is not to be run, so that calling it can never look like a pass. */
public record RefusedEntry(String reason) implements EntryPlan {
  @Override
  public long run(int index) {
    throw new UnsupportedOperationException(reason);
  }
}
