package lockmark.explorer.derive;

import java.util.function.Function;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.search.Budget;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.PauseSearch;
import lockmark.explorer.search.Sampler;
import lockmark.explorer.search.SearchResult;
import lockmark.protocol.plan.Scenario;

/** A derived scenario, and the search that suits it. */
public record Derived(Scenario scenario, Function<Stepper, SearchResult> search) {
  private static final int FOR_DEPTH = 3;

  static Derived searched(Scenario scenario) {
    return new Derived(
        scenario,
        stepper ->
            GraphSearch.run(
                stepper,
                GraphSearch.Order.FEWEST_PREEMPTIONS,
                Budget.deep(scenario.budget(), FOR_DEPTH)));
  }

  /**
   * For two threads with a call each, of which the first may be long: one pause anywhere in it
   * comes first.
   */
  static Derived pausedAndSearched(Scenario scenario) {
    return new Derived(
        scenario,
        stepper -> {
          SearchResult paused =
              PauseSearch.run(
                  new Stepper(
                      stepper.target, stepper.rules, scenario.withBudget(2 * scenario.budget())),
                  calls -> true,
                  false);
          return paused.isOpen() ? paused.then(searched(scenario).search().apply(stepper)) : paused;
        });
  }

  /**
   * The sampler takes a very long call for a hang, which an input that we have made larger must not
   * be blamed for.
   */
  static Derived sampled(Scenario scenario) {
    return new Derived(
        scenario,
        stepper -> {
          SearchResult result = Sampler.run(stepper);
          boolean tooLong =
              result.witness() != null
                  && result.witness().violation().fault() == Violation.Fault.SPINS;
          return tooLong ? new SearchResult(null, false, false, result.executions(), 0) : result;
        });
  }
}
