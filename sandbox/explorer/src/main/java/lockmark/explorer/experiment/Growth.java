package lockmark.explorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.World;
import lockmark.machine.step.Tally;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
import lockmark.protocol.result.Names;

/** Compares what thread 0's calls cost, alone, in a small scenario and in one 16 times as large. */
public final class Growth {
  /** Linear growth would give 16, and logarithmic growth about 2. */
  private static final double SUBLINEAR_FACTOR = 5;

  private static final double CONSTANT_FACTOR = 1.5;
  private static final int SLACK = 2;
  private static final int MOST_STEPS = 3_000_000;

  private Growth() {}

  /** What is wrong, if the cost grows too fast. */
  public static Optional<String> run(Lab lab, Check check) {
    Check.Measure measure = requireNonNull(check.measure());
    long small = cost(lab, check, check.searches().get(0), measure);
    long large = cost(lab, check, check.searches().get(1), measure);
    double factor =
        check.bound() > 0
            ? check.bound()
            : check.property() == Check.Property.CONSTANT ? CONSTANT_FACTOR : SUBLINEAR_FACTOR;
    if (small < 0 || large <= factor * small + SLACK) {
      return Optional.empty();
    }
    String what = Names.of(measure).replace('-', ' ');
    // Instructions of the JDK count too, and their exact number depends on its version.
    String growth =
        measure == Check.Measure.INSTRUCTIONS
            ? "grew more than " + (int) factor + "-fold"
            : "grew from " + small + " to " + large;
    return Optional.of(
        "for a thread alone, the number of "
            + what
            + " "
            + growth
            + " between "
            + sizes(check.searches().get(0), check.searches().get(1)));
  }

  private static String sizes(Search small, Search large) {
    if (small.population() != large.population()) {
      return "an object for " + small.population() + " threads and one for " + large.population();
    } else if (small.setup().size() != large.setup().size()) {
      return small.setup().size() + " elements and " + large.setup().size();
    }
    return small.threads().get(0).size() + " calls and " + large.threads().get(0).size();
  }

  /** Negative if the submission cannot be had in that size, as with arrays of a fixed length. */
  private static long cost(Lab lab, Check check, Search search, Check.Measure measure) {
    var driver = new Driver(lab, check, search);
    World world = driver.start();
    long before = count(lab.machine.tally(), measure);
    for (int steps = 0;
        world.violation == null && !driver.isFinished(world, 0) && steps < MOST_STEPS;
        steps++) {
      driver.apply(world, 0);
    }
    return world.violation != null ? -1 : count(lab.machine.tally(), measure) - before;
  }

  private static long count(Tally tally, Check.Measure measure) {
    return switch (measure) {
      case SHARED_ACCESSES -> tally.sharedAccesses;
      case LOCKS -> tally.locks;
      case ALLOCATIONS -> tally.allocations;
      case INSTRUCTIONS -> tally.work;
      case SPAN, TASKS, HOTTEST_LOCATION ->
          throw new IllegalArgumentException(measure + " needs a task graph");
    };
  }
}
