package lockmark.explorer.property;

import java.util.Locale;
import java.util.Optional;
import lockmark.explorer.tasks.Meter;
import lockmark.explorer.trace.Scene;
import lockmark.explorer.trace.Variables;
import lockmark.machine.code.Insn;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;

/** The {@code measure} stays within the {@code bound}. */
final class AtMost extends TaskGraphProperty {
  enum Measure {
    SHARED_ACCESSES("synchronizing actions"),
    INSTRUCTIONS("instructions in all"),
    SPAN("instructions on its longest path"),
    LOCATIONS("links between a call and a shared location"),
    WIDEST_CALL("shared locations in one call"),
    TASKS("threads or tasks"),
    HOTTEST_LOCATION("calls that all write one location");

    final String words;

    Measure(String words) {
      this.words = words;
    }

    long of(Meter meter) {
      return switch (this) {
        case SHARED_ACCESSES -> meter.synchronizations();
        case INSTRUCTIONS -> meter.work();
        case SPAN -> meter.span();
        case LOCATIONS -> meter.locations();
        case WIDEST_CALL -> meter.mostLocations();
        case TASKS -> meter.tasks();
        case HOTTEST_LOCATION -> meter.mostWriters();
      };
    }
  }

  private final Measure measure;
  private final double bound;

  AtMost(Keys keys) {
    super(keys);
    bound = keys.number("bound");
    measure = keys.choice("measure", Measure.class);
  }

  @Override
  boolean retriesWithFineClock() {
    return true;
  }

  @Override
  Optional<Finding> judge(Meter meter, String call) {
    long figure = measure.of(meter);
    if (figure <= bound) {
      return Optional.empty();
    }
    Insn hotSpot = measure == Measure.HOTTEST_LOCATION ? meter.hotSpot().orElse(null) : null;
    String words = measure.words + Variables.usedAt(hotSpot).map(name -> ", " + name).orElse("");
    return Optional.of(
        Scene.finding(
            Kind.WRONG_ALGORITHM,
            String.format(
                Locale.ROOT,
                "%s has %,d %s; at most %,.0f are allowed",
                call,
                figure,
                words,
                bound),
            hotSpot));
  }
}
