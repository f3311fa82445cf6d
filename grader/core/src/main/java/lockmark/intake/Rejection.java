package lockmark.intake;

import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** The submission cannot be taken any further, for reasons that are the student's to mend. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Finding> findings;

  public Rejection(List<Finding> findings) {
    super(findings.get(0).message());
    this.findings = List.copyOf(findings);
  }

  public Rejection(Finding finding) {
    this(List.of(finding));
  }

  static Rejection invalid(String cause) {
    return atIntake(
        cause, "hand in the .java files themselves, or a zip of them without a password");
  }

  static Rejection pastLimit(String cause) {
    return atIntake(cause, "hand in only the .java files that the solution needs");
  }

  private static Rejection atIntake(String cause, String hint) {
    return new Rejection(Finding.of(Kind.INVALID_SUBMISSION, Stage.INTAKE, cause).withHint(hint));
  }

  public List<Finding> findings() {
    return findings;
  }
}
