package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.machine.step.Location;
import org.jspecify.annotations.Nullable;

/**
 * A waiter spins on a node that one thread brought along: itself or its predecessor, as {@code
 * owner} says. Two lines are formed from one state, whose last waiters have only that thread in
 * common. They must spin on the same location, or on ones that the same thread has just made.
 */
final class SpinsOnNode extends StagedProperty {
  private static final List<Integer> LONG_LINE = List.of(0, 1, 2, 3);

  private enum Owner {
    WAITER,
    PREDECESSOR
  }

  /** Any location that the thread made during its call. */
  private record MadeBy(int thread) {}

  private final Owner owner;

  SpinsOnNode(Keys keys) {
    super(keys);
    owner = keys.choice("owner", Owner.class);
    keys.requireScenarios(
        scenario -> scenario.threads().size() == LONG_LINE.size(), "expected four threads");
  }

  @Override
  @Nullable String shortfall(Turns turns) {
    if (!turns.warmUp()) {
      return HELD_UP;
    }
    Turns other = turns.fork();
    List<Set<Object>> first = lineUp(turns, LONG_LINE);
    List<Set<Object>> second =
        lineUp(other, owner == Owner.WAITER ? List.of(0, 3) : List.of(0, 2, 1));
    Set<Object> spot = new HashSet<>(first.get(first.size() - 1));
    // What several waiters read is nobody's node. Whether they may is for local spinning to say.
    first.subList(0, first.size() - 1).forEach(spot::removeAll);
    if (spot.isEmpty() || !Collections.disjoint(spot, second.get(second.size() - 1))) {
      return null;
    }
    return owner == Owner.WAITER
        ? "thread 3 does not spin on a node of its own: it watches one location when it is behind"
            + " thread 0, and another when it is behind thread 2"
        : "a waiter does not spin on its predecessor's node: behind thread 2, thread 3 watches one"
            + " location and thread 1 another";
  }

  /** The first thread takes the lock, and the others wait. Gives what each of them watches. */
  private static List<Set<Object>> lineUp(Turns turns, List<Integer> line) {
    List<State> before = new ArrayList<>();
    List<Set<Object>> spots = new ArrayList<>();
    for (int thread : line) {
      before.add(turns.run.execution.state.fork());
      spots.add(
          turns.finishes(thread)
              ? Set.of()
              : turns.watched().stream()
                  .map(location -> identify(location, turns.run.execution.state, before, line))
                  .collect(Collectors.toSet()));
    }
    return spots;
  }

  /** A name for the location that means the same in both lines. */
  private static Object identify(
      Location location, State now, List<State> before, List<Integer> line) {
    Obj object = now.find(location.ref());
    for (int place = before.size() - 1; object != null && place >= 0; place--) {
      Obj earlier = before.get(place).find(location.ref());
      if (earlier == null || earlier.origin != object.origin) {
        return new MadeBy(line.get(place));
      }
    }
    return location;
  }
}
