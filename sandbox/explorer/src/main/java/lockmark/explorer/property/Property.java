package lockmark.explorer.property;

import java.util.Optional;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.trace.Narrator;
import lockmark.explorer.trace.Scene;
import lockmark.explorer.trace.Wording;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Accusation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;

/**
 * Something that an assignment can demand of a submission.
 *
 * <p>A subclass reads its keys in its constructor, says how the machine and the search must behave
 * through {@link Rules}, and gives its own words through {@link Wording}. Every property also
 * checks safety on the way. An instance keeps nothing of any one run.
 */
public abstract class Property implements Rules, Wording {
  final Check check;

  Property(Keys keys) {
    check = keys.check;
  }

  /** Tests the submission, and notes in the effort what was covered. */
  abstract Answer measure(Target target, Effort effort);

  /**
   * Whether a failure gets a second try with a finer clock. A time-out of a microsecond is over at
   * the first look at the usual one.
   */
  boolean retriesWithFineClock() {
    return false;
  }

  public final Answer answer(Target target, Effort effort) {
    Answer answer = measure(target, effort);
    if (answer instanceof Answer.Violated first
        && !first.unsafe()
        && retriesWithFineClock()
        && target.machine.tally().readClock) {
      target.fineClock = true;
      try {
        return measure(target, new Effort()) instanceof Answer.Holds holds ? holds : first;
      } finally {
        target.fineClock = false;
      }
    }
    return answer instanceof Answer.Holds && effort.isEmpty()
        ? new Answer.NotMeasured("the assignment has no scenario that this submission can run")
        : answer;
  }

  /** The scenario whose task graph the report should draw, if any. */
  public Optional<Scenario> drawn() {
    return Optional.empty();
  }

  /** Tests it again where it failed before. */
  public Answer answerFor(Scenario scenario, Target target, Effort effort) {
    return answer(target, effort);
  }

  @Override
  public final Check check() {
    return check;
  }

  @Override
  public final boolean excusesLockstep() {
    return check.excusesLockstep();
  }

  @Override
  public Finding broken(Scene scene) {
    throw new IllegalStateException(check.property() + " has no words for a rule of its own");
  }

  /** Whether the witness shows a fault of safety. */
  boolean isUnsafe(Witness witness) {
    return witness.violation().fault() != Violation.Fault.PROPERTY;
  }

  /** The answer for a schedule that breaks a rule. */
  public final Answer.Violated violated(Target target, Witness witness) {
    Finding finding = Narrator.tell(target, this, this, witness);
    return new Answer.Violated(
        finding, isUnsafe(witness) && !Accusation.OF_PROGRESS.contains(finding.kind()));
  }

  /** The answer for a measurement that falls short, and has no one schedule to show. */
  final Answer.Violated lacking(String message) {
    return unscheduled(
        Finding.of(Kind.WRONG_ALGORITHM, Stage.EXPLORE, message).withExplanation(check.demand()));
  }

  final Answer.Violated unscheduled(Finding finding) {
    return new Answer.Violated(
        finding.withSchedule(new Schedule(check.name(), null, "", "")), false);
  }
}
