package lockmark.protocol.result;

/** The stable name of what went wrong. */
public enum Kind {
  INVALID_SUBMISSION,
  COMPILE_ERROR,
  FORBIDDEN_API,
  SUSPICIOUS,
  WRONG_RESULT,
  EXCEPTION,
  MUTUAL_EXCLUSION,
  NOT_LINEARIZABLE,
  DATA_RACE,
  DEADLOCK,
  STARVATION,
  UNFAIR,
  NOT_LOCK_FREE,
  NOT_WAIT_FREE,
  TOO_COARSE,
  WRONG_ALGORITHM,
  SLOW,
  RESOURCE_LIMIT,
  SANDBOX_VIOLATION;

  /** The severity that holds unless an assignment says otherwise. */
  public Severity usualSeverity() {
    return this == SUSPICIOUS || this == SLOW ? Severity.WARNING : Severity.ERROR;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
