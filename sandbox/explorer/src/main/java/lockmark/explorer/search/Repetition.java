package lockmark.explorer.search;

import java.util.List;
import java.util.Random;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.machine.step.Step;

/**
 * Runs a cycle again and again on real states. Fingerprints leave out counters and clocks, so a
 * cycle of the graph is only a suspicion until it has outlasted anything that the code could count
 * up to.
 */
public final class Repetition {
  private static final int EXACT_ROUNDS = 3;
  private static final int ROUNDS_BEFORE_A_TIMER = 200;
  private static final int STEPS_LEFT_TO_CHANCE = 500;
  private static final int ROUNDS_CHECKED_FOR_FAIRNESS = 40;

  private final Stepper stepper;
  private final Witness witness;
  private final Execution execution;
  private boolean hidden;
  private boolean drewRandom;

  private Repetition(Stepper stepper, Witness witness, Execution execution) {
    this.stepper = stepper;
    this.witness = witness;
    this.execution = execution;
  }

  /** Whether the witness's cycle really can go on for ever, and if asked, fairly. */
  public static boolean confirms(Stepper searching, Witness witness, boolean fairly) {
    var stepper = new Stepper(searching.target, searching.rules, witness.scenario());
    stepper.ignoreData();
    Execution execution = stepper.start();
    for (long move : witness.moves()) {
      if (execution.violation != null || !stepper.fits(execution, move)) {
        return false;
      }
      stepper.apply(execution, move);
    }
    return execution.violation == null && new Repetition(stepper, witness, execution).lasts(fairly);
  }

  /**
   * Whether the cycle comes back to its state until the sleeper's timer is due, or for very many
   * rounds.
   */
  static boolean outlastsTimer(
      Stepper stepper, Execution execution, List<Long> cycle, int sleeper) {
    long fingerprint = stepper.fingerprint(execution);
    for (int round = 0; round < ROUNDS_BEFORE_A_TIMER; round++) {
      for (long move : cycle) {
        execution.state.slack = stepper.target.machine.slack();
        if (!stepper.fits(execution, move)
            || !stepper.apply(execution, move).moved
            || execution.violation != null) {
          return false;
        }
      }
      if (execution.state.now >= execution.state.thread(sleeper).deadline) {
        return true;
      } else if (stepper.fingerprint(execution) != fingerprint) {
        return false;
      }
    }
    return true;
  }

  private boolean lasts(boolean fairly) {
    Target target = stepper.target;
    long workEnd = target.work() + target.loopBound(Math.min(witness.cycle().size(), 8));
    long fingerprint = stepper.exactFingerprint(execution);
    for (int round = 1; target.work() < workEnd && !execution.state.isLarge(); round++) {
      if (!repeatOnce(
          fairly && (round <= ROUNDS_CHECKED_FOR_FAIRNESS || Integer.bitCount(round) == 1))) {
        return false;
      } else if (round == 1
          && fairly
          && witness.violation().thread() < 0
          && (drewRandom || stepper.rules.excusesLockstep())
          && endsByChance()) {
        return false;
      } else if (round == EXACT_ROUNDS
          && !hidden
          && !target.spins.hasCounters()
          && fingerprint == stepper.exactFingerprint(execution)) {
        return true;
      }
    }
    return !fairly || repeatOnce(true);
  }

  private boolean repeatOnce(boolean checkFairness) {
    int victim = witness.violation().thread();
    Rules.Cycle forbidden = stepper.rules.forbiddenCycle();
    boolean othersMayEnd =
        victim >= 0 && forbidden != null && forbidden.others() != Rules.Others.END_NO_CALL;
    for (long move : witness.cycle()) {
      int thread = Move.thread(move);
      if (!stepper.fits(execution, move) || (checkFairness && neglectsSomeone())) {
        return false;
      }
      execution.state.slack =
          stepper.target.machine.slack(); // all who can move do so in each round
      long seed = execution.state.thread(thread).seed;
      Step step = stepper.apply(execution, move);
      drewRandom |= seed != execution.state.thread(thread).seed;
      hidden |= step.readClock || drewRandom;
      if (!step.moved
          || execution.violation != null
          || (step.endsCall() && (thread == victim || !othersMayEnd))) {
        return false;
      }
    }
    return victim >= 0
        ? execution.call(victim) != null
        : !stepper.termination.mayAllWait(execution);
  }

  /** Random pauses are the cure for a livelock that needs the threads to stay exactly in step. */
  private boolean endsByChance() {
    Execution trial = execution.fork();
    var random = new Random(0);
    for (int steps = 0; steps < STEPS_LEFT_TO_CHANCE && trial.violation == null; steps++) {
      int actor = Move.actor(witness.cycle().get(random.nextInt(witness.cycle().size())));
      if (stepper.fits(trial, actor) && stepper.apply(trial, actor).endsCall()) {
        return true;
      }
    }
    return false;
  }

  private boolean neglectsSomeone() {
    for (int thread = 0; thread < execution.threads(); thread++) {
      for (int actor : new int[] {thread, Move.BUFFERS + thread}) {
        boolean leftOut = witness.cycle().stream().noneMatch(move -> Move.actor(move) == actor);
        boolean resting = actor == thread && stepper.scripts.isResting(execution, thread);
        if (leftOut
            && !resting
            && stepper.fits(execution, actor)
            && stepper.apply(execution.fork(), actor).moved) {
          return true;
        }
      }
    }
    return false;
  }
}
