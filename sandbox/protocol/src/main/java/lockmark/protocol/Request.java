package lockmark.protocol;

import java.util.List;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;

/**
 * Asks the sandbox, which already has its {@link Job}, to run one stage.
 *
 * @param replays for the explore stage, schedules to try again in place of the whole search
 */
public record Request(Stage stage, List<Schedule> replays) {}
