package lockmark.entry;

import lockmark.entry.Entry.Status;

/** Why a test gets no plan. */
final class NotRun extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 500;

  private final Status status;
  private final String reason;

  private NotRun(Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason.length() > LONGEST ? reason.substring(0, LONGEST) + "..." : reason;
  }

  static NotRun disabled(String reason) {
    return new NotRun(Status.DISABLED, reason);
  }

  /** Disabled by an annotation, whose value may give the author's reason. */
  static NotRun disabledBy(Annotation annotation) {
    String why = annotation.text("value", "");
    return disabled(why.isBlank() ? annotation.spell() : annotation.spell() + ": " + why);
  }

  static NotRun cannot(String reason) {
    return new NotRun(Status.CANNOT_RUN, reason);
  }

  static NotRun unsupported(String what) {
    return cannot(what + " is not supported");
  }

  /** Refuses what JUnit would refuse. */
  static void require(boolean condition, String rule) throws NotRun {
    if (!condition) {
      throw cannot("JUnit requires that " + rule);
    }
  }

  Status status() {
    return status;
  }

  String reason() {
    return reason;
  }
}
