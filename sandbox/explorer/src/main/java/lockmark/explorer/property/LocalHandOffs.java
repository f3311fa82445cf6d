package lockmark.explorer.property;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * While a thread of the holder's cluster is waiting, the lock stays in that cluster for at least
 * {@code bound} hand-offs in a row. A thread's cluster is its id modulo {@code clusters}. All
 * threads keep asking, and after each release those of the other clusters get to run first.
 */
final class LocalHandOffs extends StagedProperty {
  private final int clusters;
  private final int least;

  LocalHandOffs(Keys keys) {
    super(keys);
    clusters = keys.count("clusters");
    least = keys.count("bound");
    keys.require(clusters >= 2, "clusters", "expected at least 2");
    keys.requireScenarios(
        scenario -> scenario.threads().size() > clusters, "expected more threads than clusters");
  }

  @Override
  @Nullable String shortfall(Turns turns) {
    int holder = 0;
    int handOffs = 0;
    if (!turns.finishes(holder)) {
      return HELD_UP;
    }
    while (IntStream.range(0, turns.threads()).noneMatch(turns.run::isFinished)) {
      List<Integer> waiters = lineUp(turns, holder);
      int next = turns.finishes(holder) ? successor(turns, waiters) : -1;
      int last = waiters.get(waiters.size() - 1);
      if (next < 0) {
        return HELD_UP;
      } else if (areNear(next, holder)) {
        handOffs++;
      } else if (areNear(last, holder) && handOffs < least) {
        return "thread "
            + holder
            + " unlocked while thread "
            + last
            + " of its own cluster was waiting, yet thread "
            + next
            + " of another cluster got in, after "
            + (handOffs == 0 ? "no hand-off" : "only " + handOffs + " of " + least + " hand-offs");
      } else {
        handOffs = 0;
      }
      holder = next;
    }
    return null;
  }

  /** Has all the others wait. Gives them with the holder's own cluster last. */
  private List<Integer> lineUp(Turns turns, int holder) {
    List<Integer> others =
        IntStream.range(0, turns.threads()).filter(thread -> thread != holder).boxed().toList();
    others.forEach(turns::finishes);
    return others.stream().sorted(Comparator.comparing(thread -> areNear(thread, holder))).toList();
  }

  /** Who gets in, or -1. One waiter may have to move before another can, so each has two turns. */
  private static int successor(Turns turns, List<Integer> waiters) {
    for (int turn = 0; turn < 2 * waiters.size(); turn++) {
      int waiter = waiters.get(turn % waiters.size());
      if (turns.finishes(waiter)) {
        return waiter;
      }
    }
    return -1;
  }

  private boolean areNear(int thread, int other) {
    return thread % clusters == other % clusters;
  }
}
