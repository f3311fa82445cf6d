package lockmark.service.web;

/** A request that cannot be granted, with the HTTP status and the cause. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }
}
