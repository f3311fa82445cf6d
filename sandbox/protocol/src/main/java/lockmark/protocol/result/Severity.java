package lockmark.protocol.result;

/** Whether a finding fails the submission. */
public enum Severity {
  ERROR,
  WARNING;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
