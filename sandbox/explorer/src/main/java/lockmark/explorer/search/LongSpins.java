package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Stepper;

/**
 * Rations the moves that run a long waiting loop to its end. A search gets the first few whatever
 * they cost, and while its allowance lasts, two more for each way in which the threads can stand.
 */
final class LongSpins {
  private static final int FREE = 3;
  private static final int FOR_EACH_STANDING = 2;
  private static final long ALLOWANCE = 100_000;

  private final Map<List<Integer>, Integer> uses = new HashMap<>();
  private int taken;
  private long spent;

  /** Whether the thread may be run through a loop of that many steps from here. */
  boolean grants(Stepper stepper, Execution execution, int thread, long length) {
    if (taken >= FREE && spent + length > ALLOWANCE) {
      return false;
    }
    List<Integer> standing = new ArrayList<>(List.of(thread));
    for (int other = 0; other < execution.threads(); other++) {
      standing.add(execution.ended(other));
      standing.add(
          execution.call(other) == null ? 0 : stepper.apply(execution.fork(), other).moved ? 1 : 2);
    }
    if (uses.merge(standing, 1, Integer::sum) > FOR_EACH_STANDING && taken >= FREE) {
      return false;
    }
    taken++;
    spent += length;
    return true;
  }
}
