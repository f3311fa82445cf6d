package lockmark.protocol;

import java.util.List;
import lockmark.protocol.plan.Check;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Asks the sandbox, which already has its {@link Job}, to run one stage.
 *
 * @param checks for the explore stage, checks to use in place of the plan's
 * @param replays for the explore stage, schedules to try again in place of the whole search
 * @param tests for the functional stage, tests to run in place of the plan's
 * @param reference what the figures of the explore and contention stages are compared with
 */
public record Request(
    Stage stage,
    List<Check> checks,
    List<Schedule> replays,
    @Nullable TestCode tests,
    @Nullable Program reference)
    implements Order {

  public static Request of(Stage stage, @Nullable Program reference) {
    return new Request(stage, List.of(), List.of(), null, reference);
  }
}
