package lockmark.explorer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.property.Answer;
import lockmark.explorer.property.Effort;
import lockmark.explorer.property.Properties;
import lockmark.explorer.property.Property;
import lockmark.explorer.search.Repetition;
import lockmark.machine.code.Unmodelled;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import org.jspecify.annotations.Nullable;

/** Tries a finding's schedule on code that may have changed since. */
final class Replay {
  private Replay() {}

  /** Adds what still goes wrong to the findings, and says how it was tried. */
  static String run(Target target, Schedule schedule, List<Finding> findings) {
    Check check =
        target.plan.checks().stream()
            .filter(c -> c.name().equals(schedule.check()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Unmodelled(
                        "a schedule of the check '"
                            + schedule.check()
                            + "', which this assignment does not have"));
    Property property = Properties.of(check, target.plan);
    var effort = new Effort();
    Scenario scenario = schedule.scenario();
    Answer answer;
    String how;
    if (scenario == null || scenario.group() != null) {
      answer = property.answer(target, effort);
      how = "the check rests on several runs, so all of it was run again";
    } else {
      List<Long> moves = Move.read(schedule.moves());
      var stepper = new Stepper(target, property, scenario);
      Execution execution = stepper.start();
      int followed = 0;
      while (followed < moves.size()
          && execution.violation == null
          && stepper.fits(execution, moves.get(followed))
          && stepper.apply(execution, moves.get(followed)).moved) {
        followed++;
      }
      Witness witness =
          outcome(
              stepper,
              execution,
              moves.subList(0, followed),
              followed == moves.size() ? Move.read(schedule.cycle()) : List.of());
      answer =
          witness != null
              ? property.violated(target, witness)
              : property.answerFor(scenario, target, effort);
      how =
          witness != null
              ? "the recorded schedule still fails"
              : (followed == moves.size()
                      ? "the recorded schedule was followed to its end"
                      : "the recorded schedule fitted for "
                          + followed
                          + " of its "
                          + moves.size()
                          + " moves")
                  + ", and then its scenario was explored again";
    }
    findings.addAll(effort.warnings);
    if (answer instanceof Answer.Violated violated) {
      findings.add(violated.finding());
    } else if (answer instanceof Answer.NotMeasured unknown) {
      throw new Unmodelled("the check '" + check.name() + "': " + unknown.reason());
    }
    return schedule.check()
        + ": "
        + how
        + (answer instanceof Answer.Holds ? "; nothing fails" : "");
  }

  /** The fault that the schedule itself shows. Any other is left to the search. */
  private static @Nullable Witness outcome(
      Stepper stepper, Execution execution, List<Long> moves, List<Long> cycle) {
    Violation violation = execution.violation;
    if (violation != null) {
      boolean race =
          violation.fault() == Violation.Fault.RACE
              || violation.fault() == Violation.Fault.UNORDERED;
      return race ? null : new Witness(stepper.scenario, moves, List.of(), violation);
    }
    var hang =
        new Witness(
            stepper.scenario, moves, inSingleSteps(cycle), Violation.of(Violation.Fault.SPINS, -1));
    return !cycle.isEmpty() && Repetition.confirms(stepper, hang, true)
        ? new Witness(stepper.scenario, moves, cycle, hang.violation())
        : null;
  }

  /**
   * Steps were merged where no other thread could notice them in the recorded code. In changed code
   * a lock may be free between two of them, and a cycle that skips that chance is not fair.
   */
  private static List<Long> inSingleSteps(List<Long> cycle) {
    List<Long> steps = new ArrayList<>();
    for (long move : cycle) {
      if (Move.spins(move)) {
        steps.add(move);
      } else {
        steps.add(Move.merged(move, 0));
        steps.addAll(
            Collections.nCopies(
                (int) Move.moreSteps(move), Move.of(Move.actor(move), 0, Move.choice(move))));
      }
    }
    return steps;
  }
}
