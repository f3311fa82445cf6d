package lockmark.protocol;

import lockmark.protocol.result.StageResult;

/**
 * The sandbox's answer to a {@link Request}.
 *
 * @param output the start of what the submission printed during the stage
 * @param clean false if the sandbox is already known to be unfit for another submission
 * @param takesReference whether the result lacks only figures that need the reference. The same
 *     request with one then adds them, and does not search again.
 */
public record Reply(StageResult result, String output, boolean clean, boolean takesReference) {
  public Reply(StageResult result, String output, boolean clean) {
    this(result, output, clean, false);
  }
}
