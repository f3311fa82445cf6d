package lockmark.jdk;

/** Whether the sandbox lets graded code use a member. */
public enum Permission {
  REFUSE,
  /** It is not run either, but it is no attempt to reach outside. Using it leaves no verdict. */
  UNSUPPORTED,
  ALLOW,
  /** Only in a program that may start threads, whose JVM is never used for another. */
  WITH_THREADS;

  /** Whether some program may use it. */
  public boolean isEverAllowed() {
    return this == ALLOW || this == WITH_THREADS;
  }
}
