package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.search.Steering;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.machine.step.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Makes a thread lose attempt after attempt, and measures its pauses. Each time it is about to try,
 * a rival takes the lock, and lets go again once the attempt has failed.
 */
final class Losses {
  static final int MOST = 6;

  private static final int MOST_STEPS = 200_000;

  /** How far the rival is followed to see whether it can still get in. */
  private static final int RIVAL_STEPS = 2_000;

  /**
   * A loop that pauses by spinning needs more instructions than a loop that only goes round again.
   */
  private static final int BUSY_PAUSE = 12;

  private record Pause(long nanos, long instructions) {
    static final Pause NONE = new Pause(0, 0);

    Pause plus(Pause other) {
      return new Pause(nanos + other.nanos, instructions + other.instructions);
    }
  }

  private final Steering run;
  private final int loser;
  private final int rival;
  private final int looks;
  private final List<Pause> pauses = new ArrayList<>();
  private Pause current = Pause.NONE;
  private boolean aboutToTry;

  /**
   * Runs the loser up to its first attempt.
   *
   * @param looks the rival stays until the loser has made so many further accesses to one location,
   *     which lets the loser see who has won
   */
  Losses(Steering run, int loser, int rival, int looks) {
    this.run = run;
    this.loser = loser;
    this.rival = rival;
    this.looks = looks;
    aboutToTry = approach();
  }

  /**
   * Stages one more loss, if there can be one. A pause that does not end counts as far as it got.
   */
  boolean loseAgain() {
    if (!aboutToTry || pauses.size() == MOST || !finishRivalsCall()) {
      return false;
    }
    current = Pause.NONE;
    step();
    look();
    aboutToTry = finishRivalsCall() && approach();
    if (aboutToTry || (looks > 0 && run.execution.call(loser) != null)) {
      pauses.add(current);
    }
    return aboutToTry;
  }

  /** Stages losses until the pause has grown. Says what is wrong if it does not. */
  @Nullable String lackOfGrowth() {
    boolean goesOn = true;
    while (goesOn && !grows()) {
      goesOn = loseAgain();
    }
    if (grows()) {
      return null;
    } else if (pauses.size() < MOST) {
      return "thread "
          + loser
          + " made no further attempt on a free lock after losing "
          + pauses.size();
    }
    long first = pauses.get(0).nanos();
    return "thread "
        + loser
        + " lost "
        + MOST
        + " attempts in a row"
        + (looks == 0 ? "" : " to thread " + rival)
        + ", and "
        + (first == 0
            ? "tried again as soon after the last as after the first"
            : "never paused for longer than the " + first + " ns after the first");
  }

  /** Compares the sums of as many pauses as both have made. Sleep counts before spinning. */
  boolean pausesLessThan(Losses other) {
    int count = Math.min(pauses.size(), other.pauses.size());
    Pause own = sum(count);
    Pause others = other.sum(count);
    return own.nanos() == others.nanos()
        ? own.instructions() + (long) BUSY_PAUSE * count < others.instructions()
        : own.nanos() < others.nanos();
  }

  private Pause sum(int count) {
    return pauses.stream().limit(count).reduce(Pause.NONE, Pause::plus);
  }

  private boolean grows() {
    return pauses.stream()
        .anyMatch(
            p ->
                p.nanos() > pauses.get(0).nanos()
                    || p.instructions() > pauses.get(0).instructions() + BUSY_PAUSE);
  }

  private Step step() {
    Tally tally = run.stepper.target.machine.tally();
    long nanos = tally.sleptNanos;
    long instructions = tally.ownInstructions;
    Step step = run.step(loser);
    current =
        current.plus(new Pause(tally.sleptNanos - nanos, tally.ownInstructions - instructions));
    return step;
  }

  private void look() {
    Map<Location, Integer> accesses = new HashMap<>();
    for (int steps = 0;
        looks > 0 && steps < MOST_STEPS && run.isSound() && run.execution.call(loser) != null;
        steps++) {
      Step step = step();
      if (step.ref != 0 && accesses.merge(Location.of(step), 1, Integer::sum) == looks) {
        return;
      }
    }
  }

  /** Runs the loser until its next step would take the lock. False if it never gets there. */
  private boolean approach() {
    for (int steps = 0; steps < MOST_STEPS && run.isSound() && !run.isFinished(loser); steps++) {
      if (wouldAttempt()) {
        return true;
      } else if (step().endsCall()) {
        break;
      }
    }
    return false;
  }

  /**
   * An attempt is a read-modify-write after which the rival cannot get in, unlike a statistic's.
   */
  private boolean wouldAttempt() {
    Execution ahead = run.execution.fork();
    if (run.isFinished(rival) || !run.stepper.apply(ahead, loser).readModifyWrite) {
      return false;
    }
    for (int steps = 0; steps < RIVAL_STEPS && ahead.violation == null; steps++) {
      if (run.stepper.apply(ahead, rival).endsCall()) {
        return false;
      }
    }
    return true;
  }

  private boolean finishRivalsCall() {
    for (int steps = 0; steps < MOST_STEPS && run.isSound() && !run.isFinished(rival); steps++) {
      if (run.step(rival).endsCall()) {
        run.flush(rival);
        return true;
      }
    }
    return false;
  }
}
