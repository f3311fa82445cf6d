package lockmark.harness.stress;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.oracle.Specification.Transition;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.StressScenario;

/** The orders in which the specification can make a scenario's calls, one at a time. */
final class Orders {
  private final Specification specification;
  private final StressScenario scenario;
  private final Outcome empty;
  private final int start;

  /** Thread 0's calls, thread 1's and the closing ones are lanes 0, 1 and 2. */
  private interface Filter {
    boolean accepts(int lane, int step, Outcome specified);
  }

  Orders(
      Specification specification,
      List<Integer> arguments,
      StressScenario scenario,
      Outcome empty) {
    this.specification = specification;
    this.scenario = scenario;
    this.empty = empty;
    int state = specification.start(arguments);
    for (Call call : scenario.setup()) {
      Transition transition = specification.apply(state, 0, call);
      if (transition == null) {
        throw new IllegalArgumentException("a stress scenario's set-up blocks at " + call);
      }
      state = transition.next();
    }
    start = state;
  }

  /** Whether the threads can have made that many calls each. */
  boolean canReach(int first, int second) {
    return search(start, new int[3], new int[] {first, second, 0}, (lane, step, specified) -> true);
  }

  /** Whether some order gives these outcomes: thread 0's, thread 1's and the closing calls'. */
  boolean explains(List<List<Outcome>> seen) {
    return search(
        start,
        new int[3],
        lengths(),
        (lane, step, specified) -> {
          Outcome outcome = seen.get(lane).get(step);
          return specified.speltWith(empty).equals(outcome);
        });
  }

  /** Whether some call has this outcome in some order. */
  boolean canGive(Outcome outcome) {
    Set<Outcome> possible = new HashSet<>();
    int[] unreachable = lengths();
    unreachable[2]++; // so that the search tries every order
    search(
        start,
        new int[3],
        unreachable,
        (lane, step, specified) -> {
          possible.add(specified);
          return true;
        });
    return possible.contains(outcome);
  }

  private int[] lengths() {
    return IntStream.range(0, 3).map(lane -> calls(lane).size()).toArray();
  }

  private List<Call> calls(int lane) {
    return lane < 2 ? scenario.threads().get(lane) : scenario.after();
  }

  private boolean search(int state, int[] made, int[] goal, Filter filter) {
    boolean joined = made[0] == goal[0] && made[1] == goal[1];
    for (int lane = 0; lane < (joined ? 3 : 2); lane++) {
      if (made[lane] < Math.min(goal[lane], calls(lane).size())) {
        Transition transition = specification.apply(state, lane % 2, calls(lane).get(made[lane]));
        if (transition != null && filter.accepts(lane, made[lane], transition.outcome())) {
          int[] next = made.clone();
          next[lane]++;
          if (search(transition.next(), next, goal, filter)) {
            return true;
          }
        }
      }
    }
    return Arrays.equals(made, goal);
  }
}
