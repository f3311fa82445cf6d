package lockmark.assignment;

/** An assignment does not exist, or its files have a mistake. The message says where. */
public final class AssignmentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public AssignmentException(String message) {
    super(message);
  }
}
