package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/**
 * A property of where a hash table keeps its keys. That is told from the cells at which searches
 * look, so it needs no knowledge of the table's layout or its hash functions.
 *
 * <p>A scenario's one thread has two calls, which name the operations that add and that search. The
 * keys are the property's own, and there are up to {@code items} of them. It is enough for one
 * scenario to show the behaviour.
 */
abstract class TableProperty extends Property {
  final int items;

  TableProperty(Keys keys) {
    super(keys);
    items = keys.count("items");
    keys.requireScenarios(
        scenario ->
            scenario.threads().size() == 1
                && scenario.threads().get(0).size() == 2
                && scenario.threads().get(0).stream()
                    .allMatch(options -> options.get(0).arguments().size() == 1),
        "expected one thread, with a call that adds a key and one that searches for it");
  }

  abstract boolean isShown(KeyedRun run, Random random) throws KeyedRun.Broken;

  /** What a table does that never shows the behaviour. */
  abstract String shortcoming();

  @Override
  public final boolean judgesResults() {
    return false;
  }

  @Override
  final Answer measure(Target target, Effort effort) {
    var random = new Random(0);
    for (Scenario scenario : check.scenarios()) {
      effort.addRun(scenario);
      var start = new Steering(new Stepper(target, this, scenario));
      Witness fault = start.witness();
      if (fault != null) {
        return violated(target, fault);
      }
      List<String> names =
          scenario.threads().get(0).stream().map(options -> options.get(0).operation()).toList();
      try {
        if (isShown(
            new KeyedRun(target, start.execution.state, names.get(0), names.get(1)), random)) {
          return new Answer.Holds();
        }
      } catch (KeyedRun.Broken broken) {
        return explain(target, scenario, broken.calls);
      }
    }
    return effort.isEmpty() ? new Answer.Holds() : lacking(shortcoming());
  }

  /** Makes the calls again as a set-up, which gives a trace. */
  private Answer explain(Target target, Scenario scenario, List<Call> calls) {
    List<Call> setup = new ArrayList<>(scenario.setup());
    setup.addAll(calls);
    Scenario again = scenario.withCalls(setup, scenario.threads(), List.of());
    Witness fault = new Steering(new Stepper(target, this, again)).witness();
    return fault != null
        ? violated(target, fault)
        : new Answer.NotMeasured(calls.get(calls.size() - 1) + " could not be followed to its end");
  }

  /** A key of either sign, with random high and low bits. */
  static int anyKey(Random random) {
    return random.nextInt() / 2;
  }
}
