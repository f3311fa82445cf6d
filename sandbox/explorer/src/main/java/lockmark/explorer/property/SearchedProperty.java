package lockmark.explorer.property;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.CostSpike;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.Sampler;
import lockmark.explorer.search.SearchResult;
import lockmark.explorer.search.Shrinker;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Severity;

/** A property that is tested in each of its scenarios, by default under every schedule. */
abstract class SearchedProperty extends Property {
  /** An object with a larger size of its own is not filled up. */
  private static final int LARGEST_FILLED = 1_000;

  SearchedProperty(Keys keys) {
    super(keys);
  }

  /** Looks for a witness in one scenario. */
  SearchResult search(Stepper stepper) {
    if (stepper.scenario.sampled()) {
      return Sampler.run(stepper);
    }
    SearchResult searched = GraphSearch.run(stepper, GraphSearch.Order.FEWEST_PREEMPTIONS);
    // A graph has no room for the states with very many threads, so those are sampled.
    return searched.witness() == null && searched.executions() == 0 && !stepper.scenario.repeats()
        ? Sampler.run(stepper)
        : searched;
  }

  /** Makes the witness short. A property that steers its own execution must leave it as it is. */
  Witness shorten(Target target, Witness witness) {
    return Shrinker.shrink(target, this, witness);
  }

  @Override
  Answer measure(Target target, Effort effort) {
    Map<Object, List<Scenario>> groups = new LinkedHashMap<>();
    check.scenarios().stream()
        .map(scenario -> CostSpike.approach(target, this, scenario))
        .flatMap(scenario -> fitted(target, scenario))
        .forEach(
            s ->
                groups
                    .computeIfAbsent(s.group() == null ? s : s.group(), key -> new ArrayList<>())
                    .add(s));
    for (List<Scenario> alternatives : groups.values()) {
      Answer answer = anyOf(alternatives, target, effort);
      if (!(answer instanceof Answer.Holds)) {
        return answer;
      }
    }
    return new Answer.Holds();
  }

  @Override
  public final Answer answerFor(Scenario scenario, Target target, Effort effort) {
    return scenario.group() != null
        ? answer(target, effort)
        : anyOf(List.of(scenario), target, effort);
  }

  /**
   * An object with a size of its own is also tried so full that as much room is left as was asked
   * for.
   */
  private static Stream<Scenario> fitted(Target target, Scenario scenario) {
    Integer size = target.fixedSize();
    Call filler = target.plan.fillsWith();
    if (size == null || filler == null || size == (int) scenario.arguments().get(0)) {
      return Stream.of(scenario);
    } else if (size < scenario.arguments().get(0)) {
      return scenario.setup().isEmpty() ? Stream.of(scenario) : Stream.empty();
    }
    List<Call> setup =
        new ArrayList<>(Collections.nCopies(size - scenario.arguments().get(0), filler));
    setup.addAll(scenario.setup());
    return size > LARGEST_FILLED
        ? Stream.of(scenario)
        : Stream.of(scenario, scenario.withCalls(setup, scenario.threads(), scenario.after()));
  }

  /** It is enough for one of the alternatives to hold, unless one is unsafe. */
  private Answer anyOf(List<Scenario> alternatives, Target target, Effort effort) {
    Witness first = null;
    for (Scenario scenario : alternatives) {
      SearchResult result = searchPastWarnings(target, scenario, effort);
      effort.add(scenario, result);
      Witness witness = result.witness();
      if (witness == null) {
        return new Answer.Holds();
      } else if (isUnsafe(witness)) {
        return violated(target, shorten(target, witness));
      }
      first = first == null ? witness : first;
    }
    return violated(target, shorten(target, requireNonNull(first)));
  }

  private SearchResult searchPastWarnings(Target target, Scenario scenario, Effort effort) {
    while (true) {
      SearchResult result = search(new Stepper(target, this, scenario));
      Witness witness = result.witness();
      if (witness == null
          || !Tolerance.tolerate(
              target,
              this,
              witness,
              () ->
                  effort.warnings.add(
                      violated(target, shorten(target, witness))
                          .finding()
                          .withSeverity(Severity.WARNING)))) {
        return result;
      }
    }
  }
}
