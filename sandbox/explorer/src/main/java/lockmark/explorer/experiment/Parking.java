package lockmark.explorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.World;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;

/** Runs each thread alone in turn, and sees whether one that has to wait comes to rest. */
public final class Parking {
  private Parking() {}

  /** What is wrong, if a waiter never stops spinning. */
  public static Optional<String> run(Lab lab, Check check) {
    for (Search search : check.searches()) {
      var driver = new Driver(lab, check, search);
      World world = driver.start();
      for (int thread = 0; thread < world.threads(); thread++) {
        if (!comesToRest(driver, world, thread)) {
          return Optional.of(
              "thread "
                  + thread
                  + " never stops spinning, however long it has to wait"
                  + (world.call(thread) == null
                      ? ""
                      : " in " + lab.program.spell(requireNonNull(world.call(thread)))));
        }
      }
    }
    return Optional.empty();
  }

  /** A timed park is a rest too. A sleep is not, since nobody can end it. */
  private static boolean comesToRest(Driver driver, World world, int thread) {
    Lab lab = driver.lab;
    long parks = lab.machine.tally().timedParks;
    long workEnd = lab.work() + lab.patience(4);
    while (lab.work() < workEnd && !world.state.isLarge()) {
      if (world.violation != null
          || driver.isFinished(world, thread)
          || lab.machine.tally().timedParks > parks
          || !driver.apply(world, world.hasDelayedStores(thread) ? Move.BUFFERS + thread : thread)
              .moved) {
        return true;
      }
    }
    return false;
  }
}
