package lockmark.explorer.property;

import java.util.Locale;
import java.util.Optional;
import lockmark.explorer.tasks.Meter;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** The work is at least {@code bound} times the span. */
final class Parallel extends TaskGraphProperty {
  private final double bound;

  Parallel(Keys keys) {
    super(keys);
    bound = keys.number("bound");
  }

  @Override
  public Optional<Scenario> drawn() {
    return check.scenarios().stream().findFirst();
  }

  @Override
  Optional<Finding> judge(Meter meter, String call) {
    double parallelism = (double) meter.work() / Math.max(1, meter.span());
    if (parallelism >= bound) {
      return Optional.empty();
    }
    String message =
        String.format(
            Locale.ROOT,
            "%s keeps only %.1f processors busy on average, however many there are; at least %.1f are asked for",
            call,
            Math.floor(10 * parallelism) / 10,
            bound);
    return Optional.of(
        Finding.of(Kind.TOO_COARSE, Stage.EXPLORE, message)
            .withHint(
                meter.tasks() == 0
                    ? "no thread or task was started"
                    : "look at the task graph below. What does each thread wait for, and does it have to?"));
  }
}
