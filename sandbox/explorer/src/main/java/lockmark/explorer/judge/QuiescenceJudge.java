package lockmark.explorer.judge;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * Quiescent consistency, after Aspnes, Herlihy and Shavit: whenever no call is under way, the calls
 * since the last such moment must have some order that explains their results. That order need
 * respect neither real time nor any thread's own. No call may block.
 */
public final class QuiescenceJudge extends TabledJudge<QuiescenceJudge.Period> {
  record Ended(Call call, Outcome outcome) {}

  /**
   * The time since all was last quiet.
   *
   * @param objects the states that the specification can have been in then
   * @param ended how often each call has had each outcome since
   */
  record Period(Set<Integer> objects, Map<Integer, Call> pending, Map<Ended, Integer> ended) {}

  private record Partial(int object, Map<Ended, Integer> left) {}

  private final Specification specification;
  private final int start;
  private final Outcome empty;

  public QuiescenceJudge(Specification specification, List<Integer> arguments, Outcome empty) {
    this.specification = specification;
    this.start = specification.start(arguments);
    this.empty = empty;
  }

  @Override
  Period initial() {
    return new Period(Set.of(start), Map.of(), Map.of());
  }

  @Override
  Period begun(Period period, int thread, Call call) {
    return new Period(period.objects(), with(period.pending(), thread, call), period.ended());
  }

  @Override
  @Nullable Period ended(Period period, int thread, Outcome outcome) {
    if (outcome.thrown() != null && !outcome.equals(empty)) {
      return null;
    }
    Map<Ended, Integer> ended = new HashMap<>(period.ended());
    ended.merge(new Ended(requireNonNull(period.pending().get(thread)), outcome), 1, Integer::sum);
    if (period.pending().size() > 1) {
      return new Period(period.objects(), with(period.pending(), thread, null), ended);
    }
    Set<Integer> objects = new HashSet<>();
    Set<Partial> tried = new HashSet<>();
    period.objects().forEach(object -> order(new Partial(object, ended), tried, objects));
    return objects.isEmpty() ? null : new Period(objects, Map.of(), Map.of());
  }

  /** Collects the states that the orders of the remaining calls lead to. */
  private void order(Partial partial, Set<Partial> tried, Set<Integer> objects) {
    if (partial.left().isEmpty()) {
      objects.add(partial.object());
    } else if (tried.add(partial)) {
      for (Ended next : partial.left().keySet()) {
        Specification.Transition effect = specification.apply(partial.object(), 0, next.call());
        if (effect != null && effect.outcome().speltWith(empty).equals(next.outcome())) {
          Map<Ended, Integer> left = new HashMap<>(partial.left());
          left.computeIfPresent(next, (call, times) -> times == 1 ? null : times - 1);
          order(new Partial(effect.next(), left), tried, objects);
        }
      }
    }
  }

  @Override
  boolean allBlocked(Period period) {
    return period.pending().isEmpty();
  }

  /** Those that it could have as the first call of its period. */
  @Override
  public List<Outcome> allowed(int state, int thread) {
    Period period = state(state);
    Call call = requireNonNull(period.pending().get(thread));
    return period.objects().stream()
        .map(object -> specification.apply(object, 0, call))
        .filter(Objects::nonNull)
        .map(effect -> effect.outcome().speltWith(empty))
        .distinct()
        .sorted(Comparator.comparing(Outcome::toString))
        .toList();
  }

  @Override
  Period renamed(Period state, List<Integer> numbers) {
    return new Period(state.objects(), renumber(state.pending(), numbers), state.ended());
  }

  @Override
  @Nullable Period abandoned(Period state, int thread) {
    return new Period(state.objects(), with(state.pending(), thread, null), state.ended());
  }
}
