package lockmark.explorer.property;

import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** A property that is measured by running thread 1 while thread 0 is a {@link PausedCall}. */
abstract class PauseProperty extends Property {
  PauseProperty(Keys keys) {
    super(keys);
    keys.requireScenarios(
        scenario -> scenario.threads().size() == 2 && !scenario.repeats(),
        "expected two threads that do not repeat");
  }

  @Override
  public final boolean pausesHolders() {
    return true;
  }

  @Override
  public final boolean judgesResults() {
    return false;
  }

  final Answer tooCoarse(String message) {
    return unscheduled(
        Finding.of(Kind.TOO_COARSE, Stage.EXPLORE, message).withExplanation(check.demand()));
  }

  /** The first call of that thread, as a message names it. */
  static String firstCall(Scenario scenario, int thread) {
    return scenario.threads().get(thread).get(0).get(0).operation();
  }
}
