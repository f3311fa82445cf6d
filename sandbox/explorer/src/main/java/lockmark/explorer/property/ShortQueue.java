package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Of a crowd of waiters, at least one and at most {@code bound} stand in a queue. A waiter is at
 * the head of a queue if, after a release, no other could get in by running alone. The queue's
 * length is the number of releases for which that is so, while only those who get in move.
 */
final class ShortQueue extends StagedProperty {
  /** Waiters that pick their nodes at random can all pick the holder's, so there are more tries. */
  private static final int TRIES = 4;

  private final int most;

  ShortQueue(Keys keys) {
    super(keys);
    most = keys.count("bound");
    keys.requireScenarios(
        scenario -> scenario.threads().size() >= most + 3,
        "expected at least three threads more than the bound");
  }

  @Override
  @Nullable String shortfall(Turns turns) {
    String crowd = "while " + (turns.threads() - 1) + " threads waited, ";
    for (int tries = 0; tries < TRIES && turns.warmUp() && !turns.run.isFinished(0); tries++) {
      int length = queueLength(turns.fork());
      if (length > 0) {
        return length <= most ? null : crowd + "more than " + most + " of them stood in the queue";
      }
    }
    return crowd + "none stood in a queue, as the only one that could get in after the unlock";
  }

  /** Counts no further than one beyond the bound. */
  private int queueLength(Turns turns) {
    IntStream.range(0, turns.threads()).forEach(turns::finishes);
    List<Integer> waiters = new ArrayList<>(IntStream.range(1, turns.threads()).boxed().toList());
    int holder = 0;
    int length = 0;
    while (length <= most && turns.finishes(holder)) {
      List<Integer> able =
          waiters.stream().filter(waiter -> turns.fork().finishes(waiter)).limit(2).toList();
      if (able.size() != 1) {
        break;
      }
      holder = able.get(0);
      waiters.removeAll(able);
      turns.finishes(holder);
      length++;
    }
    return length;
  }
}
