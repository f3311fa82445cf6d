package lockmark.protocol.plan;

/** What it means for a concurrent run to be right. */
public enum Model {
  /** Threads acquire and release; the specification's guards say who may be inside together. */
  EXCLUSION,
  /** Every history must be linearizable against the specification. */
  OBJECT,
  /** Every history must be quiescently consistent with the specification. */
  QUIESCENT,
  /** No thread leaves a round before all have reached it. There is no specification. */
  BARRIER,
  /** Every call returns and none throws. The assignment's driver judges the rest, by throwing. */
  PROGRAM,
  /** The same, for code that starts threads or tasks of its own. */
  PARALLEL,
  /**
   * A program's {@code main}, which is over when only daemon threads are left. No assignment has
   * this model.
   */
  MAIN,
  /** A JUnit test. No assignment has this one either. */
  TEST;

  /** Whether the one call is all that runs, with no harness around it. */
  public boolean isWholeProgram() {
    return this == MAIN || this == TEST;
  }

  public boolean startsThreads() {
    return this == PARALLEL || isWholeProgram();
  }

  /** Whether calls are judged by their results, and a scenario may end after any of them. */
  public boolean isObject() {
    return this == OBJECT || this == QUIESCENT;
  }

  public boolean hasSpecification() {
    return this == EXCLUSION || isObject();
  }

  public boolean isJudgedByDriver() {
    return this == PROGRAM || startsThreads();
  }
}
