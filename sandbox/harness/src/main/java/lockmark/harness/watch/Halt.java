package lockmark.harness.watch;

import lockmark.protocol.result.Finding;
import lockmark.protocol.result.StageResult;

/** Ends a stage early, with this result. */
public final class Halt extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient StageResult result;

  public Halt(StageResult result) {
    super(null, null, false, false);
    this.result = result;
  }

  public Halt(Finding finding) {
    this(StageResult.of(finding));
  }

  public StageResult result() {
    return result;
  }
}
