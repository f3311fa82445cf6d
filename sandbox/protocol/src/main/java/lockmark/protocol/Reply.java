package lockmark.protocol;

import lockmark.protocol.result.StageResult;

/**
 * The sandbox's answer to a {@link Request}.
 *
 * @param output the start of what the submission printed during the stage
 * @param clean whether the submission has left nothing behind that could affect another
 */
public record Reply(StageResult result, String output, boolean clean) {}
