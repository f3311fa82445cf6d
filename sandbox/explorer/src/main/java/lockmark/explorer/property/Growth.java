package lockmark.explorer.property;

import java.util.Arrays;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Steering;
import lockmark.machine.step.Profile;
import lockmark.machine.step.Tally;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Names;

/**
 * Compares what thread 0's calls cost, alone, in a small scenario and in one 16 times as large. The
 * {@code measure} may grow by the factor {@code bound}.
 */
final class Growth extends Property {
  /** Linear growth would give 16, and logarithmic growth about 2. */
  private static final double SUBLINEAR_FACTOR = 5;

  private static final double CONSTANT_FACTOR = 1.5;

  /** So that a count of 0 or 1 may grow at all. */
  private static final int SLACK = 2;

  /** A run is cut off here, and its cost so far stands for its cost. */
  private static final int MOST_STEPS = 3_000_000;

  /** An instruction that is passed so often in each call is in a long loop. */
  private static final int LONG_LOOP = 48;

  private enum Measure {
    SHARED_ACCESSES,
    LOCKS,
    ALLOCATIONS,
    INSTRUCTIONS;

    long of(Tally tally) {
      return switch (this) {
        case SHARED_ACCESSES -> tally.sharedAccesses;
        case LOCKS -> tally.locks;
        case ALLOCATIONS -> tally.allocations;
        case INSTRUCTIONS -> tally.work;
      };
    }
  }

  private final Measure measure;
  private final double factor;

  private Growth(Keys keys, double usualFactor) {
    super(keys);
    keys.require(
        check.scenarios().size() == 2,
        "scenarios",
        "expected two scenarios: a small one, and one 16 times as large");
    measure = keys.choice("measure", Measure.class);
    double bound = keys.number("bound", 0);
    factor = bound > 0 ? bound : usualFactor;
  }

  static Growth constant(Keys keys) {
    return new Growth(keys, CONSTANT_FACTOR);
  }

  static Growth sublinear(Keys keys) {
    return new Growth(keys, SUBLINEAR_FACTOR);
  }

  @Override
  public boolean judgesResults() {
    return false;
  }

  @Override
  Answer measure(Target target, Effort effort) {
    long[] costs = new long[2];
    Profile[] profiles = {new Profile(), new Profile()};
    for (int i = 0; i < costs.length; i++) {
      Scenario scenario = check.scenarios().get(i);
      var run = new Steering(new Stepper(target, this, scenario));
      effort.addRun(scenario);
      long before = measure.of(target.machine.tally());
      boolean moves = true;
      target.machine.tally().profile = profiles[i];
      while (moves && run.isSound() && !run.isFinished(0) && run.length() < MOST_STEPS) {
        moves = run.step(0).moved;
      }
      target.machine.tally().profile = null;
      costs[i] = measure.of(target.machine.tally()) - before;
      Witness witness = moves ? run.witness() : run.witness(Violation.of(Violation.Fault.STUCK, 0));
      if (witness != null) {
        return violated(target, witness);
      } else if (!run.isFinished(0) && (i == 0 || isWithinBound(costs))) {
        return lacking(
            "a thread alone had not finished after " + MOST_STEPS / 1_000_000 + " million steps");
      }
    }
    long padding = padding(profiles[0], profiles[1]);
    Arrays.setAll(costs, i -> costs[i] - padding);
    return isWithinBound(costs) ? new Answer.Holds() : lacking(describe(costs));
  }

  /**
   * What long loops cost that are the same in both runs. Left in, that would hide any growth beside
   * it.
   */
  private long padding(Profile small, Profile large) {
    long often = (long) LONG_LOOP * check.scenarios().get(0).threads().get(0).size();
    return small.costs.entrySet().stream()
        .filter(
            site ->
                site.getValue().visits() >= often
                    && site.getValue().equals(large.costs.get(site.getKey())))
        .mapToLong(
            site ->
                switch (measure) {
                  case INSTRUCTIONS -> site.getValue().work();
                  case SHARED_ACCESSES -> site.getValue().accesses();
                  case LOCKS, ALLOCATIONS -> 0;
                })
        .sum();
  }

  private boolean isWithinBound(long[] costs) {
    return costs[1] <= factor * costs[0] + SLACK;
  }

  private String describe(long[] costs) {
    // Instructions of the JDK count too, and their exact number depends on its version.
    String growth =
        measure == Measure.INSTRUCTIONS
            ? "grew more than " + String.valueOf(factor).replaceFirst("\\.0$", "") + "-fold"
            : "grew from " + costs[0] + " to " + costs[1];
    return "for a thread alone, the number of "
        + Names.of(measure).replace('-', ' ')
        + " "
        + growth
        + " between "
        + sizes(check.scenarios().get(0), check.scenarios().get(1));
  }

  private static String sizes(Scenario small, Scenario large) {
    if (small.population() != large.population()) {
      return "an object for " + small.population() + " threads and one for " + large.population();
    } else if (small.setup().size() != large.setup().size()) {
      return "a set-up of " + small.setup().size() + " calls and one of " + large.setup().size();
    }
    return small.threads().get(0).size() + " calls and " + large.threads().get(0).size();
  }
}
