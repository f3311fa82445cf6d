package lockmark.launcher;

/** The sandbox did not answer. That is the grader's failure, never the student's. */
public final class SandboxException extends Exception {
  private static final long serialVersionUID = 1L;

  SandboxException(String message, Throwable cause) {
    super(message, cause);
  }
}
