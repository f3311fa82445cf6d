package lockmark.protocol.result;

/** How a stage ended. */
public enum Status {
  PASSED,
  FAILED,
  SKIPPED,
  INCONCLUSIVE;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
