package lockmark.service.course;

import org.jspecify.annotations.Nullable;

/** A request that cannot be granted, with the HTTP status and the cause. It has changed nothing. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final @Nullable String field;

  public Refusal(int status, String cause) {
    this(status, cause, null);
  }

  private Refusal(int status, String cause, @Nullable String field) {
    super(cause);
    this.status = status;
    this.field = field;
  }

  /** The same, as the fault of that field of the request. */
  public Refusal about(String field) {
    return new Refusal(status, String.valueOf(getMessage()), field);
  }

  public @Nullable String field() {
    return field;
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
