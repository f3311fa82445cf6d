package lockmark.intake;

import java.util.List;
import lockmark.protocol.result.Finding;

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

  public List<Finding> findings() {
    return findings;
  }
}
