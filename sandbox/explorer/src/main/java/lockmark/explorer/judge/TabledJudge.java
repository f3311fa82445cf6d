package lockmark.explorer.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * A judge whose states are values, numbered as they turn up. Each transition is worked out once.
 */
abstract class TabledJudge<S> implements Judge {
  private record Event(int state, int thread, Object what) {}

  private final List<S> states = new ArrayList<>();
  private final Map<S, Integer> numbers = new HashMap<>();
  private final Map<Event, Integer> transitions = new HashMap<>();
  private final List<Boolean> waiting = new ArrayList<>();

  abstract S initial();

  abstract S begun(S state, int thread, Call call);

  abstract @Nullable S ended(S state, int thread, Outcome outcome);

  abstract @Nullable S abandoned(S state, int thread);

  abstract boolean allBlocked(S state);

  abstract S renamed(S state, List<Integer> numbers);

  final S state(int number) {
    return states.get(number);
  }

  @Override
  public final int start() {
    return number(initial());
  }

  @Override
  public final int begin(int state, int thread, Call call) {
    return transitions.computeIfAbsent(
        new Event(state, thread, call), e -> number(begun(state(state), thread, call)));
  }

  @Override
  public final int end(int state, int thread, Outcome outcome) {
    return transitions.computeIfAbsent(
        new Event(state, thread, outcome), e -> number(ended(state(state), thread, outcome)));
  }

  @Override
  public final boolean mayAllWait(int state) {
    return waiting.get(state);
  }

  @Override
  public final int renumbered(int state, List<Integer> numbers) {
    return transitions.computeIfAbsent(
        new Event(state, -1, numbers), e -> number(renamed(state(state), numbers)));
  }

  /** A copy of the map in which each thread has its new number. */
  static <V> Map<Integer, V> renumber(Map<Integer, V> map, List<Integer> numbers) {
    Map<Integer, V> copy = new TreeMap<>();
    map.forEach((thread, value) -> copy.put(numbers.get(thread), value));
    return copy;
  }

  @Override
  public final int abandon(int state, int thread) {
    return number(abandoned(state(state), thread));
  }

  private int number(@Nullable S state) {
    if (state == null) {
      return REJECTED;
    }
    return numbers.computeIfAbsent(
        state,
        s -> {
          states.add(s);
          waiting.add(allBlocked(s));
          return states.size() - 1;
        });
  }

  /** A copy of the map with the thread's entry set, or removed if the value is null. */
  static <V> Map<Integer, V> with(Map<Integer, V> map, int thread, @Nullable V value) {
    Map<Integer, V> copy = new TreeMap<>(map);
    if (value == null) {
      copy.remove(thread);
    } else {
      copy.put(thread, value);
    }
    return copy;
  }
}
