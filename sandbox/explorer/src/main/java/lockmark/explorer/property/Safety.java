package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.derive.Derived;
import lockmark.explorer.derive.Limits;
import lockmark.explorer.derive.Pauses;
import lockmark.explorer.derive.Thresholds;
import lockmark.explorer.execution.Target;
import lockmark.explorer.search.Budget;
import lockmark.explorer.search.GraphSearch;
import lockmark.machine.state.Part;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Scenario;

/**
 * Right results, no races, and no call that should return but never does.
 *
 * <p>The check named {@code safety} goes on to scenarios that it derives from its own. The keys
 * {@code mostItems}, {@code mostThreads} and {@code longestInput} are their {@link Limits}.
 */
final class Safety extends SearchedProperty {
  /** The smallest scenario gets so many times its budget before safety counts as not measured. */
  private static final int LAST_RESORT = 50;

  private final Limits limits;

  Safety(Keys keys) {
    super(keys);
    limits =
        new Limits(
            keys.count("mostItems", 0),
            keys.count("mostThreads", 0),
            keys.count("longestInput", 0));
  }

  @Override
  public int spuriousEvents() {
    return 1;
  }

  @Override
  Answer measure(Target target, Effort effort) {
    Answer answer = super.measure(target, effort);
    if (!(answer instanceof Answer.Holds)
        || !check.name().equals(Check.SAFETY)
        || target.plan.model().isWholeProgram()) {
      return answer;
    }
    answer = effort.isAnyDeep() ? answer : insist(target, effort);
    answer = answer instanceof Answer.Holds ? pause(target, effort) : answer;
    answer = answer instanceof Answer.Holds ? crossThresholds(target, effort) : answer;
    return Tolerance.behindRace(target, this, List.of(), answer, effort);
  }

  /** A pass must rest on at least one scenario that was searched through two preemptions. */
  private Answer insist(Target target, Effort effort) {
    Scenario smallest =
        check.scenarios().stream().filter(scenario -> !scenario.sampled()).findFirst().orElse(null);
    if (smallest == null) {
      return new Answer.Holds(); // the assignment asks for sampling alone
    }
    List<Scenario> candidates = new ArrayList<>(Thresholds.shorter(smallest, limits));
    candidates.add(candidates.isEmpty() ? smallest : candidates.get(candidates.size() - 1));
    for (int i = 0; i < candidates.size(); i++) {
      Scenario scenario = candidates.get(i);
      int times = i + 1 < candidates.size() ? 1 : LAST_RESORT;
      var more = new Effort();
      Answer answer =
          target.restarting(
              same ->
                  holdsIn(
                      same,
                      scenario,
                      stepper ->
                          GraphSearch.run(
                              stepper,
                              GraphSearch.Order.FEWEST_PREEMPTIONS,
                              Budget.deep(scenario.budget(), times)),
                      more));
      if (scenario.equals(smallest)) {
        effort.addRetry(more);
      } else {
        effort.addDerived(more);
      }
      if (!(answer instanceof Answer.Holds) || more.isAnyDeep()) {
        return answer;
      }
    }
    return new Answer.NotMeasured(
        "the code has too many schedules: not even the smallest scenario could be searched through two preemptions");
  }

  private Answer pause(Target target, Effort effort) {
    List<Derived> pauses = target.restarting(same -> Pauses.of(same, check.scenarios(), limits));
    return inTurn(
        target,
        pauses.stream()
            .<Part>map(one -> (on, own) -> holdsIn(on, one.scenario(), one.search(), own))
            .toList(),
        effort::addDerived);
  }

  private Answer crossThresholds(Target target, Effort effort) {
    List<Answer> answers = new ArrayList<>(List.of(new Answer.Holds()));
    effort.addDerived(
        target.restarting(
            same -> {
              var own = new Effort();
              new Thresholds(
                      same,
                      check.scenarios(),
                      limits,
                      one -> {
                        answers.set(0, holdsIn(same, one.scenario(), one.search(), own));
                        return answers.get(0) instanceof Answer.Holds;
                      })
                  .cross();
              return own;
            }));
    return answers.get(0);
  }
}
