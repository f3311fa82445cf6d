package lockmark.explorer.search;

import java.util.Random;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.World;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Check;

/**
 * Runs a cycle again and again on real states. Fingerprints leave out counters and clocks, so a
 * cycle of the graph is only a suspicion until it has outlasted anything that the code could count
 * up to.
 */
public final class Repetition {
  private static final int EXACT_ROUNDS = 3;
  private static final int STEPS_LEFT_TO_CHANCE = 500;
  private static final int ROUNDS_CHECKED_FOR_FAIRNESS = 40;

  private final Driver driver;
  private final Witness witness;
  private final World world;
  private boolean hidden;
  private boolean drewRandom;

  private Repetition(Driver driver, Witness witness, World world) {
    this.driver = driver;
    this.witness = witness;
    this.world = world;
  }

  /** Whether the witness's cycle really can go on for ever, and if asked, fairly. */
  public static boolean confirms(Driver searching, Witness witness, boolean fairly) {
    var driver = new Driver(searching.lab, searching.check, witness.search());
    driver.ignoreData();
    World world = GraphSearch.start(driver);
    for (long move : witness.moves()) {
      if (world.violation != null || !driver.fits(world, move)) {
        return false;
      }
      driver.apply(world, move);
    }
    return world.violation == null && new Repetition(driver, witness, world).lasts(fairly);
  }

  private boolean lasts(boolean fairly) {
    Lab lab = driver.lab;
    long workEnd = lab.work() + lab.patience(Math.min(witness.cycle().size(), 8));
    long fingerprint = driver.fingerprint(world, Fingerprinter.EXACT);
    for (int round = 1; lab.work() < workEnd && !world.state.isLarge(); round++) {
      if (!repeatOnce(
          fairly && (round <= ROUNDS_CHECKED_FOR_FAIRNESS || Integer.bitCount(round) == 1))) {
        return false;
      } else if (round == 1
          && fairly
          && witness.violation().thread() < 0
          && (drewRandom || driver.check.excusesLockstep())
          && endsByChance()) {
        return false;
      } else if (round == EXACT_ROUNDS
          && !hidden
          && !lab.spins.hasCounters()
          && fingerprint == driver.fingerprint(world, Fingerprinter.EXACT)) {
        return true;
      }
    }
    return !fairly || repeatOnce(true);
  }

  private boolean repeatOnce(boolean checkFairness) {
    int victim = witness.violation().thread();
    boolean othersMayEnd = victim >= 0 && driver.check.property() != Check.Property.LOCK_FREE;
    for (long move : witness.cycle()) {
      int thread = Move.thread(move);
      if (!driver.fits(world, move) || (checkFairness && neglectsSomeone())) {
        return false;
      }
      world.state.slack = Machine.SLACK; // all who can move do so in each round
      long seed = world.state.thread(thread).seed;
      Step step = driver.apply(world, move);
      drewRandom |= seed != world.state.thread(thread).seed;
      hidden |= step.readClock || drewRandom;
      if (!step.moved
          || world.violation != null
          || (step.endsCall() && (thread == victim || !othersMayEnd))) {
        return false;
      }
    }
    return victim >= 0 ? world.call(victim) != null : !driver.mayAllWait(world);
  }

  /** Random pauses are the cure for a livelock that needs the threads to stay exactly in step. */
  private boolean endsByChance() {
    World trial = world.fork();
    var random = new Random(0);
    for (int steps = 0; steps < STEPS_LEFT_TO_CHANCE && trial.violation == null; steps++) {
      int actor = Move.actor(witness.cycle().get(random.nextInt(witness.cycle().size())));
      if (driver.fits(trial, actor) && driver.apply(trial, actor).endsCall()) {
        return true;
      }
    }
    return false;
  }

  private boolean neglectsSomeone() {
    for (int thread = 0; thread < world.threads(); thread++) {
      for (int actor : new int[] {thread, Move.BUFFERS + thread}) {
        boolean leftOut = witness.cycle().stream().noneMatch(move -> Move.actor(move) == actor);
        boolean resting = actor == thread && driver.isResting(world, thread);
        if (leftOut
            && !resting
            && driver.fits(world, actor)
            && driver.apply(world.fork(), actor).moved) {
          return true;
        }
      }
    }
    return false;
  }
}
