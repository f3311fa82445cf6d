package lockmark.explorer.judge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import lockmark.machine.code.Unmodelled;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * Herlihy and Wing's linearizability, checked as the history grows.
 *
 * <p>The state holds every way in which the calls so far can have taken effect: the specification's
 * state, and the results of those pending calls that already have. A return keeps only the ways in
 * which that call took effect with that result. If none is left, the history is not linearizable.
 */
public final class LinearizabilityJudge extends TabledJudge<LinearizabilityJudge.Past> {
  record Way(int object, Map<Integer, Outcome> results) {}

  record Past(Map<Integer, Call> pending, Set<Way> ways) {}

  private static final int MOST_WAYS = 50_000;

  private final Specification specification;
  private final int start;
  private final Outcome empty;

  /**
   * @param empty the submission's way of saying "empty"
   */
  public LinearizabilityJudge(Specification specification, List<Integer> arguments, Outcome empty) {
    this.specification = specification;
    this.start = specification.start(arguments);
    this.empty = empty;
  }

  @Override
  Past initial() {
    return new Past(Map.of(), Set.of(new Way(start, Map.of())));
  }

  @Override
  Past begun(Past past, int thread, Call call) {
    Map<Integer, Call> pending = with(past.pending(), thread, call);
    Set<Way> ways = new HashSet<>(past.ways());
    Deque<Way> open = new ArrayDeque<>(ways);
    while (!open.isEmpty()) {
      extensions(open.pop(), pending).stream().filter(ways::add).forEach(open::push);
      if (ways.size() > MOST_WAYS) {
        throw new Unmodelled(
            "a scenario whose calls can take effect in over "
                + MOST_WAYS
                + " orders; the assignment should give it fewer threads");
      }
    }
    return new Past(pending, ways);
  }

  private List<Way> extensions(Way way, Map<Integer, Call> pending) {
    List<Way> next = new ArrayList<>();
    pending.forEach(
        (thread, call) -> {
          Specification.Transition effect =
              way.results().containsKey(thread)
                  ? null
                  : specification.apply(way.object(), thread, call);
          if (effect != null) {
            next.add(
                new Way(
                    effect.next(), with(way.results(), thread, effect.outcome().speltWith(empty))));
          }
        });
    return next;
  }

  @Override
  @Nullable Past ended(Past past, int thread, Outcome outcome) {
    Set<Way> ways = new HashSet<>();
    for (Way way : past.ways()) {
      if (outcome.equals(way.results().get(thread))) {
        ways.add(new Way(way.object(), with(way.results(), thread, null)));
      }
    }
    return ways.isEmpty() ? null : new Past(with(past.pending(), thread, null), ways);
  }

  @Override
  boolean allBlocked(Past past) {
    return past.ways().stream()
        .anyMatch(way -> way.results().isEmpty() && extensions(way, past.pending()).isEmpty());
  }

  @Override
  public List<Outcome> allowed(int state, int thread) {
    return state(state).ways().stream()
        .map(way -> way.results().get(thread))
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparing(Outcome::toString))
        .toList();
  }

  @Override
  Past renamed(Past state, List<Integer> numbers) {
    return new Past(
        renumber(state.pending(), numbers),
        state.ways().stream()
            .map(way -> new Way(way.object(), renumber(way.results(), numbers)))
            .collect(Collectors.toSet()));
  }

  @Override
  public boolean mayWait(int state, int thread) {
    Call call = state(state).pending().get(thread);
    return call != null
        && state(state).ways().stream()
            .anyMatch(
                way ->
                    !way.results().containsKey(thread)
                        && specification.apply(way.object(), thread, call) == null);
  }

  @Override
  @Nullable Past abandoned(Past state, int thread) {
    Set<Way> ways =
        state.ways().stream()
            .filter(way -> !way.results().containsKey(thread))
            .collect(Collectors.toSet());
    return ways.isEmpty() ? null : new Past(with(state.pending(), thread, null), ways);
  }
}
