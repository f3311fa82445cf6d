package lockmark.jdk;

/** How the machine runs a member. */
public enum RunsAs {
  /** It interprets the JDK's own code, or that of the class's patch or model. */
  BYTECODE,
  /**
   * The same, but a public method that is handed only primitives and strings is left to the real
   * JVM, which gets the same result faster.
   */
  PURE,
  /**
   * The real JVM runs it on a copy of the arguments, and the result is copied back. This is for the
   * JDK's read-only data, such as locales and time zones, which it loads from files.
   */
  ON_HOST,
  /** It does nothing, and gives zero, false or null. */
  NO_OP,
  /** Reaching it leaves the program without a verdict. */
  UNMODELLED
}
