package lockmark.explorer.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.World;
import lockmark.machine.step.Tally;
import lockmark.protocol.plan.Check;
import org.jspecify.annotations.Nullable;

/**
 * Makes thread 0 lose one attempt after another: each time it is about to try, thread 1 takes the
 * lock, and lets go again once the attempt has failed. Random numbers are at their maximum
 * meanwhile.
 */
public final class Backoff {
  private static final int LOSSES = 6;
  private static final int MOST_STEPS = 200_000;

  /**
   * A loop that pauses by spinning needs more instructions than a loop that only goes round again.
   */
  private static final int BUSY_PAUSE = 12;

  private record Pause(long nanos, long instructions) {}

  private final Driver driver;
  private final World world;

  private Backoff(Driver driver) {
    this.driver = driver;
    world = driver.start();
  }

  /** What is wrong, if the pauses are missing or do not grow. */
  public static Optional<String> run(Lab lab, Check check) {
    List<Pause> pauses = new Backoff(new Driver(lab, check, check.searches().get(0))).lose();
    if (grows(pauses)) {
      return Optional.empty();
    } else if (pauses.size() < LOSSES) {
      return Optional.of(
          "thread 0 made no further attempt on a free lock after losing " + pauses.size());
    }
    Pause first = pauses.get(0);
    return Optional.of(
        "thread 0 lost "
            + LOSSES
            + " attempts in a row, and "
            + (first.nanos() == 0
                ? "tried again as soon after the last as after the first"
                : "never paused for longer than the " + first.nanos() + " ns after the first"));
  }

  private static boolean grows(List<Pause> pauses) {
    return pauses.stream()
        .anyMatch(
            p ->
                p.nanos() > pauses.get(0).nanos()
                    || p.instructions() > pauses.get(0).instructions() + BUSY_PAUSE);
  }

  private List<Pause> lose() {
    List<Pause> pauses = new ArrayList<>();
    Tally tally = driver.lab.machine.tally();
    boolean poised = approach() != null;
    while (poised && pauses.size() < LOSSES && !grows(pauses) && finishCall(1)) {
      long nanos = tally.sleptNanos;
      long instructions = tally.ownInstructions;
      driver.apply(world, 0);
      var atOnce = new Pause(tally.sleptNanos - nanos, tally.ownInstructions - instructions);
      Pause later = finishCall(1) ? approach() : null;
      poised = later != null;
      if (later != null) {
        pauses.add(
            new Pause(
                atOnce.nanos() + later.nanos(), atOnce.instructions() + later.instructions()));
      }
    }
    return pauses;
  }

  /** Runs thread 0 until its next step would take the lock. Gives what that took, or null. */
  private @Nullable Pause approach() {
    Tally tally = driver.lab.machine.tally();
    long nanos = 0;
    long instructions = 0;
    for (int steps = 0; steps < MOST_STEPS && world.violation == null; steps++) {
      if (wouldAttempt()) {
        return new Pause(nanos, instructions);
      }
      nanos -= tally.sleptNanos;
      instructions -= tally.ownInstructions;
      if (driver.apply(world, 0).endsCall()) {
        break;
      }
      nanos += tally.sleptNanos;
      instructions += tally.ownInstructions;
    }
    return null;
  }

  /**
   * An attempt is a read-modify-write after which the rival cannot get in, unlike a statistic's.
   */
  private boolean wouldAttempt() {
    World ahead = world.fork();
    if (!driver.apply(ahead, 0).readModifyWrite) {
      return false;
    }
    for (int steps = 0; steps < 200 && ahead.violation == null; steps++) {
      if (driver.apply(ahead, 1).endsCall()) {
        return false;
      }
    }
    return true;
  }

  private boolean finishCall(int thread) {
    for (int steps = 0; steps < MOST_STEPS && world.violation == null; steps++) {
      if (driver.apply(world, thread).endsCall()) {
        while (world.hasDelayedStores(thread)) {
          driver.apply(world, Move.BUFFERS + thread);
        }
        return true;
      }
    }
    return false;
  }
}
