package lockmark.explorer.property;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lockmark.explorer.derive.Repeating;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Budget;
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

  /** How many times its budget a scenario may get, to be searched through two preemptions. */
  private static final int FOR_DEPTH = 2;

  /**
   * A scenario that is to be sampled first gets this share of its budget, to see whether it can be
   * searched after all.
   */
  private static final int FOR_AN_ATTEMPT = 8;

  /** Some of a check's scenarios, to be searched on one machine. */
  interface Part {
    Answer search(Target target, Effort effort);
  }

  private record Searched(Answer answer, Effort effort) {}

  SearchedProperty(Keys keys) {
    super(keys);
  }

  /** Looks for a witness in one scenario. */
  SearchResult search(Stepper stepper) {
    Scenario scenario = stepper.scenario;
    if (stepper.target.plan.model().isWholeProgram()) {
      return searchProgram(stepper);
    } else if (!scenario.sampled()) {
      return GraphSearch.run(
          stepper,
          GraphSearch.Order.FEWEST_PREEMPTIONS,
          Budget.atLeast(scenario.budget(), FOR_DEPTH));
    }
    return attempt(stepper);
  }

  /** What is too large to search for one submission is not for another, so sampling comes last. */
  private SearchResult attempt(Stepper stepper) {
    Scenario scenario = stepper.scenario;
    var searched = new SearchResult(null, false, false, 0, 0);
    Optional<Scenario> repeating =
        forbiddenCycle() != null
            ? Optional.empty()
            : Repeating.around(stepper.target.plan, scenario);
    if (repeating.isPresent()) {
      searched =
          GraphSearch.run(
              new Stepper(stepper.target, this, repeating.get()),
              GraphSearch.Order.FEWEST_PREEMPTIONS,
              Budget.attempt(scenario.budget()));
    }
    if (searched.isOpen()) {
      searched =
          searched.then(
              GraphSearch.run(
                  stepper,
                  GraphSearch.Order.FEWEST_PREEMPTIONS,
                  Budget.attempt(scenario.budget() / FOR_AN_ATTEMPT)));
    }
    return searched.isOpen() ? searched.then(Sampler.run(stepper)) : searched;
  }

  /**
   * Its budget is the user's. A graph has no room for the states with very many threads, so those
   * are sampled.
   */
  private static SearchResult searchProgram(Stepper stepper) {
    SearchResult searched =
        stepper.scenario.sampled()
            ? null
            : GraphSearch.run(stepper, GraphSearch.Order.FEWEST_PREEMPTIONS);
    return searched == null || (searched.witness() == null && searched.executions() == 0)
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
    check
        .scenarios()
        .forEach(
            s ->
                groups
                    .computeIfAbsent(s.group() == null ? s : s.group(), key -> new ArrayList<>())
                    .add(s));
    List<Effort> searched = new ArrayList<>();
    Answer answer =
        inTurn(
            target,
            groups.values().stream()
                .<Part>map(group -> (on, own) -> searchGroup(group, on, own))
                .toList(),
            searched::add);
    searched.forEach(effort::addAll);
    List<Scenario> rest =
        groups.values().stream()
            .skip(Math.max(0, searched.size() - 1))
            .flatMap(List::stream)
            .toList();
    return Tolerance.behindRace(target, this, rest, answer, effort);
  }

  /** The first answer that is not "holds". */
  final Answer inTurn(Target target, List<Part> parts, Consumer<Effort> efforts) {
    List<Function<Target, Searched>> tasks =
        parts.stream()
            .<Function<Target, Searched>>map(
                part ->
                    on -> {
                      var effort = new Effort();
                      return new Searched(part.search(on, effort), effort);
                    })
            .toList();
    Answer answer = new Answer.Holds();
    for (Searched searched :
        target.pool.run(tasks, one -> !(one.answer() instanceof Answer.Holds))) {
      efforts.accept(searched.effort());
      answer = searched.answer();
    }
    return answer;
  }

  private Answer searchGroup(List<Scenario> group, Target target, Effort effort) {
    List<Scenario> scenarios =
        group.stream()
            .map(scenario -> CostSpike.approach(target, this, scenario))
            .flatMap(scenario -> fitted(target, scenario))
            .toList();
    if (group.get(0).group() != null && !scenarios.isEmpty()) {
      return anyOf(scenarios, this::search, target, effort);
    }
    return scenarios.stream()
        .map(scenario -> holdsIn(target, scenario, this::search, effort))
        .filter(answer -> !(answer instanceof Answer.Holds))
        .findFirst()
        .orElseGet(Answer.Holds::new);
  }

  final Answer holdsIn(
      Target target, Scenario scenario, Function<Stepper, SearchResult> search, Effort effort) {
    return anyOf(List.of(scenario), search, target, effort);
  }

  @Override
  public final Answer answerFor(Scenario scenario, Target target, Effort effort) {
    return scenario.group() != null
        ? answer(target, effort)
        : holdsIn(target, scenario, this::search, effort);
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
  private Answer anyOf(
      List<Scenario> alternatives,
      Function<Stepper, SearchResult> search,
      Target target,
      Effort effort) {
    Witness first = null;
    for (Scenario scenario : alternatives) {
      SearchResult result = searchPastWarnings(target, scenario, search, effort);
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

  private SearchResult searchPastWarnings(
      Target target, Scenario scenario, Function<Stepper, SearchResult> search, Effort effort) {
    while (true) {
      SearchResult result = search.apply(new Stepper(target, this, scenario));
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
