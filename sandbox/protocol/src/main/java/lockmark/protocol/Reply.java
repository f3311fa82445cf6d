package lockmark.protocol;

import lockmark.protocol.result.StageResult;

/**
 * The sandbox's answer to a {@link Request}.
 *
 * @param output the start of what the submission printed during the stage
 */
public record Reply(StageResult result, String output) {}
