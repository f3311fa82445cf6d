package lockmark.report;

import lockmark.protocol.result.Names;

/** The answer in one word, and the exit status that goes with it. */
public enum Verdict {
  PASS(0),
  FAIL(1),
  /** The grader could not do its work, so there is no grade. */
  ERROR(3);

  private final int exitStatus;

  Verdict(int exitStatus) {
    this.exitStatus = exitStatus;
  }

  public int exitStatus() {
    return exitStatus;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
