package lockmark.explorer.judge;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A thread is inside from the return of its acquiring call to the start of its releasing call. The
 * specification's guard says whether it may join those who are inside.
 */
public final class ExclusionJudge extends TabledJudge<ExclusionJudge.Room> {
  record Room(int object, Map<Integer, Call> entering, Map<Integer, Outcome> leaving) {}

  private final Plan plan;
  private final Specification specification;
  private final int start;

  public ExclusionJudge(Plan plan, Specification specification, List<Integer> arguments) {
    this.plan = plan;
    this.specification = specification;
    this.start = specification.start(arguments);
  }

  /** Whether a thread inside through the first call keeps another's second call out. */
  public boolean excludes(Call first, Call second) {
    Specification.Transition entered = specification.apply(start, 0, first);
    return entered != null && specification.apply(entered.next(), 1, second) == null;
  }

  @Override
  Room initial() {
    return new Room(start, Map.of(), Map.of());
  }

  @Override
  Room begun(Room room, int thread, Call call) {
    if (plan.acquires(call)) {
      return new Room(room.object(), with(room.entering(), thread, call), room.leaving());
    }
    Specification.Transition effect = specification.apply(room.object(), thread, call);
    if (effect == null) {
      throw new IllegalStateException(
          "the specification blocks " + call + ", which acquires nothing");
    }
    return new Room(effect.next(), room.entering(), with(room.leaving(), thread, effect.outcome()));
  }

  @Override
  @Nullable Room ended(Room room, int thread, Outcome outcome) {
    Call call = room.entering().get(thread);
    if (call == null) {
      return outcome.equals(room.leaving().get(thread))
          ? new Room(room.object(), room.entering(), with(room.leaving(), thread, null))
          : null;
    }
    Specification.Transition effect = specification.apply(room.object(), thread, call);
    return effect == null || !effect.outcome().equals(outcome)
        ? null
        : new Room(effect.next(), with(room.entering(), thread, null), room.leaving());
  }

  @Override
  boolean allBlocked(Room room) {
    return room.leaving().isEmpty()
        && room.entering().entrySet().stream()
            .allMatch(e -> specification.apply(room.object(), e.getKey(), e.getValue()) == null);
  }

  @Override
  public List<Outcome> allowed(int state, int thread) {
    Room room = state(state);
    Call call = room.entering().get(thread);
    if (call == null) {
      return List.of(requireNonNull(room.leaving().get(thread)));
    }
    Specification.Transition effect = specification.apply(room.object(), thread, call);
    return effect == null ? List.of() : List.of(effect.outcome());
  }

  @Override
  Room renamed(Room state, List<Integer> numbers) {
    return new Room(
        state.object(), renumber(state.entering(), numbers), renumber(state.leaving(), numbers));
  }

  @Override
  @Nullable Room abandoned(Room state, int thread) {
    return state.entering().containsKey(thread)
        ? new Room(state.object(), with(state.entering(), thread, null), state.leaving())
        : null;
  }
}
