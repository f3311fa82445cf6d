package lockmark.protocol;

import lockmark.protocol.result.StageResult;

/**
 * The sandbox's answer to a {@link Request}.
 *
 * @param output the start of what the submission printed during the stage
 * @param clean false if the sandbox is already known to be unfit for another submission
 */
public record Reply(StageResult result, String output, boolean clean) {}
