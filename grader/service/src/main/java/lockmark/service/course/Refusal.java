package lockmark.service.course;

/** A request that cannot be granted, with the HTTP status and the cause. It has changed nothing. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }

  public static Refusal invalid(String cause) {
    return new Refusal(400, cause);
  }

  public static Refusal forbidden(String cause) {
    return new Refusal(403, cause);
  }

  public static Refusal notFound(String cause) {
    return new Refusal(404, cause);
  }

  /** The request is well formed, but at odds with what is stored. */
  public static Refusal conflict(String cause) {
    return new Refusal(409, cause);
  }

  public int status() {
    return status;
  }
}
