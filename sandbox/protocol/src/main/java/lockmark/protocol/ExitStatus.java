package lockmark.protocol;

/** What a sandbox says with its exit status, when it can no longer say anything else. */
public final class ExitStatus {
  /** Graded code has filled the heap so that even a reply cannot be made. */
  public static final int OUT_OF_MEMORY = 86;

  private ExitStatus() {}
}
