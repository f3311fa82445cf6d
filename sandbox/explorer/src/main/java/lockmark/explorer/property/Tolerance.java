package lockmark.explorer.property;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.explorer.execution.CourseFaults;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.Sampler;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.step.Misconduct;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Schedule;

/** Faults that a search can go on past, and what must change so that it can. */
final class Tolerance {
  /**
   * The steps that may be spent on a fault behind a race, so that the race is still reported soon.
   */
  private static final int BUDGET_BEHIND_A_RACE = 30_000;

  /** No one scenario gets more, since the later ones have other calls. */
  private static final int BUDGET_PER_SCENARIO = 8_000;

  private Tolerance() {}

  /** Whether the fault is one of those. The first of each sort is worth a warning. */
  static boolean tolerate(Target target, Rules rules, Witness witness, Runnable warn) {
    var stepper = new Stepper(target, rules, witness.scenario());
    return switch (witness.violation().fault()) {
      case STUCK, SPINS -> tolerateLeftovers(stepper, witness, warn);
      case RACE, UNORDERED ->
          CourseFaults.excuseRace(stepper, witness)
              || (target.plan.toleratesRaces() && tolerateRace(stepper, witness, warn));
      case REJECTED, THROWS, PROPERTY -> false;
    };
  }

  /**
   * If the answer is a data race, goes on under sequential consistency. A fault that shows then
   * becomes the answer, and the race is reported ahead of it.
   *
   * @param scenarios those not yet found to hold; if none, the one in which the race was shown
   */
  static Answer behindRace(
      Target target,
      SearchedProperty property,
      List<Scenario> scenarios,
      Answer answer,
      Effort effort) {
    if (!target.explains
        || !(answer instanceof Answer.Violated race && race.finding().kind() == Kind.DATA_RACE)) {
      return answer;
    }
    // The marks must not outlast this search: a check that began again with them would miss the
    // race.
    Map<Origin, Long> unmarked = new HashMap<>();
    List<Scenario> searched =
        scenarios.isEmpty()
            ? Stream.ofNullable(race.finding().schedule())
                .map(Schedule::scenario)
                .filter(Objects::nonNull)
                .toList()
            : scenarios;
    try {
      Finding behind =
          target
              .restarting(same -> searchPastRaces(same, property, searched, unmarked))
              .orElse(null);
      if (behind == null) {
        return answer;
      }
      effort.warnings.add(race.finding());
      String explanation = behind.explanation() == null ? "" : behind.explanation() + " ";
      return new Answer.Violated(
          behind.withExplanation(
              explanation
                  + "In this run every write was seen at once, so it is not enough to make the writes of the data race visible."),
          true);
    } catch (Unmodelled | Misconduct e) {
      return answer; // the race fails the submission, whatever lies behind it
    } finally {
      unmarked.forEach((origin, racy) -> origin.racy = racy);
    }
  }

  private static Optional<Finding> searchPastRaces(
      Target target,
      SearchedProperty property,
      List<Scenario> scenarios,
      Map<Origin, Long> unmarked) {
    long workEnd = target.work() + BUDGET_BEHIND_A_RACE;
    for (int i = 0; i < scenarios.size() && target.work() < workEnd; i++) {
      Scenario scenario = scenarios.get(i);
      int budget =
          (int) Math.min(Math.min(scenario.budget(), BUDGET_PER_SCENARIO), workEnd - target.work());
      var stepper = new Stepper(target, property, scenario.withBudget(budget));
      Witness witness =
          (scenario.sampled()
                  ? Sampler.run(stepper)
                  : GraphSearch.run(stepper, GraphSearch.Order.FEWEST_PREEMPTIONS))
              .witness();
      if (witness == null || witness.violation().fault() == Violation.Fault.UNORDERED) {
        continue;
      }
      if (witness.violation().fault() == Violation.Fault.RACE) {
        mark(stepper, witness, unmarked);
        i--;
      } else if (property.isUnsafe(witness) && !isLeftover(stepper, witness)) {
        Witness budgeted =
            new Witness(
                scenario.withBudget(scenario.budget()),
                witness.moves(),
                witness.cycle(),
                witness.violation());
        return Optional.of(property.violated(target, property.shorten(target, budgeted)).finding());
      }
    }
    return Optional.empty();
  }

  private static boolean tolerateRace(Stepper stepper, Witness witness, Runnable warn) {
    if (!stepper.target.toleratedRace) {
      warn.run();
      stepper.target.toleratedRace = true;
    }
    mark(stepper, witness, new HashMap<>());
    return true;
  }

  /** Makes the race's variable a scheduling point, and notes how it was marked before. */
  private static void mark(Stepper stepper, Witness witness, Map<Origin, Long> earlier) {
    if (witness.violation().fault() == Violation.Fault.RACE) {
      stepper.ignoreData();
    }
    Execution execution = stepper.after(witness.moves());
    Step.Race race = requireNonNull(execution.race);
    Origin origin = execution.state.get(race.ref()).origin;
    earlier.putIfAbsent(origin, origin.racy);
    origin.racy |= origin.bit(race.slot());
  }

  private static boolean tolerateLeftovers(Stepper stepper, Witness witness, Runnable warn) {
    if (stepper.target.toleratedLeftovers || !isLeftover(stepper, witness)) {
      return false;
    }
    warn.run();
    stepper.target.toleratedLeftovers = true;
    return true;
  }

  /** A test may leave a thread waiting on purpose, to show that a call blocks. */
  private static boolean isLeftover(Stepper stepper, Witness witness) {
    if (stepper.target.plan.model() != Model.TEST || !witness.violation().isHang()) {
      return false;
    }
    Execution execution = stepper.after(witness.moves());
    return stepper.scripts.isFinished(execution, 0) && !stepper.termination.waitsForLock(execution);
  }
}
