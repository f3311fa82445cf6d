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
 * @param brief whether to spare the work of shrinking and explaining a fault
 */
public record Request(
    Stage stage,
    List<Check> checks,
    List<Schedule> replays,
    @Nullable TestCode tests,
    @Nullable Program reference,
    boolean brief)
    implements Order {

  public Request(
      Stage stage,
      List<Check> checks,
      List<Schedule> replays,
      @Nullable TestCode tests,
      @Nullable Program reference) {
    this(stage, checks, replays, tests, reference, false);
  }

  /** The same request from someone who will not read the findings. */
  public Request briefly() {
    return new Request(stage, checks, replays, tests, null, true);
  }

  public static Request of(Stage stage, @Nullable Program reference) {
    return new Request(stage, List.of(), List.of(), null, reference);
  }
}
