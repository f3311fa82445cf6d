package lockmark.explorer.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Search;

/** The calls that each thread of a scenario has before it, and when it may make them. */
final class Scripts {
  private final Lab lab;
  private final List<List<List<Call>>> scripts = new ArrayList<>();
  private final boolean phased;

  Scripts(Lab lab, Search search) {
    this.lab = lab;
    phased = search.hasPhases();
    for (List<List<Call>> script : search.threads()) {
      int first = 10 * (scripts.size() + 1);
      scripts.add(
          IntStream.range(0, script.size())
              .mapToObj(
                  i ->
                      script.get(i).stream()
                          .map(c -> c.withItem(1 + (first + i - 1) % 127))
                          .toList())
              .toList());
    }
  }

  /** The calls that an idle thread may start now. */
  List<Call> options(World world, int thread) {
    return isHeldBack(world, thread) ? List.of() : next(world, thread);
  }

  boolean isFinished(World world, int thread) {
    return world.isSpawned(thread)
        ? world.call(thread) == null
        : world.done[thread] == scripts.get(thread).size();
  }

  boolean holdBackSomeone(World world) {
    for (int thread = 0; phased && thread < scripts.size(); thread++) {
      if (world.call(thread) == null && isHeldBack(world, thread)) {
        return true;
      }
    }
    return false;
  }

  private List<Call> next(World world, int thread) {
    return world.isSpawned(thread) || isFinished(world, thread)
        ? List.of()
        : scripts.get(thread).get(world.done[thread]);
  }

  private int phase(World world, int thread) {
    List<Call> next = next(world, thread);
    return next.isEmpty() ? Integer.MAX_VALUE : Objects.requireNonNullElse(next.get(0).phase(), 0);
  }

  /** A call with a phase waits until each other thread is waiting, or has nothing earlier to do. */
  private boolean isHeldBack(World world, int thread) {
    int phase = phased && !next(world, thread).isEmpty() ? phase(world, thread) : 0;
    if (phase == 0) {
      return false;
    }
    List<Integer> busy = new ArrayList<>();
    for (int other = 0; other < world.threads(); other++) {
      if (world.call(other) != null) {
        busy.add(other);
      } else if (other != thread
          && (phase(world, other) < phase || world.hasDelayedStores(other))) {
        return true;
      }
    }
    return !Solo.allWait(lab, world.state, busy);
  }
}
