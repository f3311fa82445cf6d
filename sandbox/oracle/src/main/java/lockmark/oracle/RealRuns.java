package lockmark.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.plan.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Makes up stress scenarios and a workload for an assignment that gives only the calls to draw
 * from.
 */
public final class RealRuns {
  private static final int TRIES = 400;
  private static final int SCENARIOS = 3;
  private static final int CALLS = 2;
  private static final int CLOSING_CALLS = 6;
  private static final int ROUND = 4;
  private static final double MIN_RATIO = 0.05;

  private final Specification specification;
  private final List<Call> alphabet;
  private final List<Integer> arguments;
  private final int start;
  private final Random random = new Random(0);
  private int items;

  public RealRuns(Specification specification, Sequences sequences) {
    this.specification = specification;
    alphabet = sequences.alphabet();
    arguments = sequences.arguments().get(sequences.arguments().size() - 1);
    start = specification.start(arguments);
  }

  /** Scenarios that finish in every order, and whose outcome depends on the order. */
  public List<StressScenario> stress() {
    List<StressScenario> scenarios = new ArrayList<>();
    for (int i = 0; i < TRIES && scenarios.size() < SCENARIOS; i++) {
      items = 0;
      List<Call> first = draw(CALLS);
      List<Call> second = draw(CALLS);
      List<Call> after = draw(CLOSING_CALLS);
      Set<List<Object>> outcomes = new HashSet<>();
      if (!finishes(start, first, second, after, List.of(), outcomes)) {
        after = List.of();
        outcomes.clear();
      }
      if (finishes(start, first, second, after, List.of(), outcomes) && outcomes.size() > 2) {
        scenarios.add(new StressScenario(arguments, List.of(), List.of(first, second), after));
      }
    }
    return scenarios;
  }

  /**
   * A round that leaves the object as it found it, so that it can be repeated millions of times.
   */
  public @Nullable Workload workload() {
    for (int i = 0; i < TRIES; i++) {
      items = 0;
      List<Call> round = draw(ROUND);
      int once = after(start, round);
      boolean changes =
          IntStream.range(1, ROUND).anyMatch(calls -> after(once, round.subList(0, calls)) != once);
      if (once >= 0
          && after(once, round) == once
          && changes
          && finishes(once, round, round, List.of(), List.of(), new HashSet<>())) {
        return new Workload(arguments, List.of(), List.of(round), false, 1, 2, MIN_RATIO);
      }
    }
    return null;
  }

  private List<Call> draw(int count) {
    return Stream.generate(() -> alphabet.get(random.nextInt(alphabet.size())).withItem(++items))
        .limit(count)
        .toList();
  }

  /** Negative if a call blocks or throws. */
  private int after(int from, List<Call> calls) {
    int state = from;
    for (int i = 0; i < calls.size() && state >= 0; i++) {
      Specification.Transition transition = specification.apply(state, 0, calls.get(i));
      state = transition == null || transition.outcome().thrown() != null ? -1 : transition.next();
    }
    return state;
  }

  private boolean finishes(
      int state,
      List<Call> first,
      List<Call> second,
      List<Call> after,
      List<Object> results,
      Set<List<Object>> outcomes) {
    if (first.isEmpty() && second.isEmpty()) {
      outcomes.add(
          Stream.concat(
                  results.stream().sorted(Comparator.comparing(Object::toString)), Stream.of(state))
              .toList());
      return after(state, after) >= 0;
    }
    boolean moved = false;
    for (int thread = 0; thread < 2; thread++) {
      List<Call> own = thread == 0 ? first : second;
      Specification.Transition transition =
          own.isEmpty() ? null : specification.apply(state, thread, own.get(0));
      if (transition != null) {
        List<Call> rest = own.subList(1, own.size());
        List<Object> longer =
            Stream.concat(
                    results.stream(),
                    Stream.of(thread + ":" + own.size() + ":" + transition.outcome()))
                .toList();
        if (!finishes(
            transition.next(),
            thread == 0 ? rest : first,
            thread == 0 ? second : rest,
            after,
            longer,
            outcomes)) {
          return false;
        }
        moved = true;
      }
    }
    return moved;
  }
}
