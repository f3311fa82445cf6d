package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Tally;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A thread that keeps losing pauses for longer and longer. Each time thread 0 is about to try,
 * thread 1 takes the lock, and lets go again once the attempt has failed. Random numbers are at
 * their maximum meanwhile.
 */
final class Backoff extends Property {
  private static final int LOSSES = 6;
  private static final int MOST_STEPS = 200_000;

  /** How far the rival is followed to see whether it can still get in. */
  private static final int RIVAL_STEPS = 2_000;

  /**
   * A loop that pauses by spinning needs more instructions than a loop that only goes round again.
   */
  private static final int BUSY_PAUSE = 12;

  private record Pause(long nanos, long instructions) {
    static Pause sofar(Steering run) {
      Tally tally = run.stepper.target.machine.tally();
      return new Pause(tally.sleptNanos, tally.ownInstructions);
    }

    Pause plus(Pause other, int sign) {
      return new Pause(nanos + sign * other.nanos, instructions + sign * other.instructions);
    }
  }

  Backoff(Keys keys) {
    super(keys);
    keys.requireScenarios(scenario -> scenario.threads().size() >= 2, "expected two threads");
  }

  @Override
  public Settings settings(Settings usual) {
    return usual.withMaximalRandom();
  }

  @Override
  Answer measure(Target target, Effort effort) {
    Scenario scenario = check.scenarios().get(0);
    var run = new Steering(new Stepper(target, this, scenario));
    List<Pause> pauses = lose(run);
    effort.addRun(scenario);
    Witness witness = run.witness();
    if (witness != null) {
      return violated(target, witness);
    } else if (grows(pauses)) {
      return new Answer.Holds();
    } else if (pauses.size() < LOSSES) {
      return lacking(
          "thread 0 made no further attempt on a free lock after losing " + pauses.size());
    }
    long first = pauses.get(0).nanos();
    return lacking(
        "thread 0 lost "
            + LOSSES
            + " attempts in a row, and "
            + (first == 0
                ? "tried again as soon after the last as after the first"
                : "never paused for longer than the " + first + " ns after the first"));
  }

  private static boolean grows(List<Pause> pauses) {
    return pauses.stream()
        .anyMatch(
            p ->
                p.nanos() > pauses.get(0).nanos()
                    || p.instructions() > pauses.get(0).instructions() + BUSY_PAUSE);
  }

  private static List<Pause> lose(Steering run) {
    List<Pause> pauses = new ArrayList<>();
    Pause later = approach(run);
    while (later != null && pauses.size() < LOSSES && !grows(pauses) && finishRivalsCall(run)) {
      Pause before = Pause.sofar(run);
      run.step(0);
      Pause atOnce = Pause.sofar(run).plus(before, -1);
      later = finishRivalsCall(run) ? approach(run) : null;
      if (later != null) {
        pauses.add(atOnce.plus(later, 1));
      }
    }
    return pauses;
  }

  /** Runs thread 0 until its next step would take the lock. Gives what that took, or null. */
  private static @Nullable Pause approach(Steering run) {
    var sum = new Pause(0, 0);
    for (int steps = 0; steps < MOST_STEPS && run.isSound(); steps++) {
      if (wouldAttempt(run)) {
        return sum;
      }
      sum = sum.plus(Pause.sofar(run), -1);
      if (run.step(0).endsCall()) {
        break;
      }
      sum = sum.plus(Pause.sofar(run), 1);
    }
    return null;
  }

  /**
   * An attempt is a read-modify-write after which the rival cannot get in, unlike a statistic's.
   */
  private static boolean wouldAttempt(Steering run) {
    Execution ahead = run.execution.fork();
    if (!run.stepper.apply(ahead, 0).readModifyWrite) {
      return false;
    }
    for (int steps = 0; steps < RIVAL_STEPS && ahead.violation == null; steps++) {
      if (run.stepper.apply(ahead, 1).endsCall()) {
        return false;
      }
    }
    return true;
  }

  private static boolean finishRivalsCall(Steering run) {
    for (int steps = 0; steps < MOST_STEPS && run.isSound(); steps++) {
      if (run.step(1).endsCall()) {
        run.flush(1);
        return true;
      }
    }
    return false;
  }
}
