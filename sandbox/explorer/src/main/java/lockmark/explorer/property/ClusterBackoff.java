package lockmark.explorer.property;

import lockmark.machine.step.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A thread pauses for longer as it keeps losing, and for less when the winner is of its own cluster
 * than when it is of another. A thread's cluster is its id modulo {@code clusters}. Random numbers
 * are at their maximum meanwhile.
 */
final class ClusterBackoff extends StagedProperty {
  /** Enough for a loser that asks several questions about the holder before it pauses. */
  private static final int LOOKS = 4;

  private final int clusters;

  ClusterBackoff(Keys keys) {
    super(keys);
    clusters = keys.count("clusters");
    keys.require(clusters >= 2, "clusters", "expected at least 2");
    keys.requireScenarios(
        scenario -> scenario.threads().size() >= 2 * clusters,
        "expected two threads for each cluster");
  }

  @Override
  public Settings settings(Settings usual) {
    return usual.withMaximalRandom();
  }

  @Override
  @Nullable String shortfall(Turns turns) {
    String shortfall = turns.warmUp() ? null : HELD_UP;
    for (int loser = 0; loser < clusters && shortfall == null; loser++) {
      shortfall = shortfallOf(turns, loser, loser + clusters, (loser + 1) % clusters);
    }
    return shortfall;
  }

  private static @Nullable String shortfallOf(Turns turns, int loser, int neighbour, int stranger) {
    var near = new Losses(turns.run.fork(), loser, neighbour, LOOKS);
    var far = new Losses(turns.run.fork(), loser, stranger, LOOKS);
    String lack = near.lackOfGrowth();
    lack = lack != null ? lack : far.lackOfGrowth();
    if (lack != null) {
      return lack;
    }
    while (!near.pausesLessThan(far)) {
      boolean nearGoesOn = near.loseAgain();
      boolean farGoesOn = far.loseAgain();
      if (!nearGoesOn && !farGoesOn && !near.pausesLessThan(far)) {
        return "thread "
            + loser
            + " paused no less after losing to thread "
            + neighbour
            + ", of its own cluster, than after losing to thread "
            + stranger
            + ", of another";
      }
    }
    return null;
  }
}
