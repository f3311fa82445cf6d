package lockmark.jdk;

/** Whether the sandbox lets graded code use a member. */
public enum Permission {
  REFUSE,
  ALLOW,
  /** Only in a program that may start threads, whose JVM is never used for another. */
  WITH_THREADS
}
