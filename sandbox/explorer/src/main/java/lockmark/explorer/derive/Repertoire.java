package lockmark.explorer.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.explorer.execution.Target;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.plan.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * The calls from which further scenarios for an object may be built. A call belongs to a thread's
 * repertoire if the assignment has that thread make it, and also draws it at random in its seeded
 * sequences. The first keeps any roles that threads have, and the second shows that the call is in
 * order wherever the specification does not block it.
 */
final class Repertoire {
  private static final int MOST_OF_A_KIND = 3;

  final Scenario base;

  /** The constructor's, as the seeded sequences have them. */
  final List<Integer> arguments;

  private final Target target;
  private final Specification specification;
  private final Sequences sequences;
  private final List<Scenario> scenarios;
  private final int start;

  private Repertoire(
      Target target, Specification specification, Sequences sequences, List<Scenario> scenarios) {
    this.target = target;
    this.specification = specification;
    this.sequences = sequences;
    this.scenarios = scenarios;
    base = scenarios.get(0);
    arguments = sequences.arguments().get(0);
    start = specification.start(target.arguments(base.withArguments(arguments)));
  }

  /**
   * Null unless the submission is an object with a specification, and some scenario has two
   * threads.
   */
  static @Nullable Repertoire of(Target target, List<Scenario> scenarios) {
    Specification specification = target.specification();
    Sequences sequences = target.plan.sequences();
    List<Scenario> pairs =
        scenarios.stream()
            .filter(scenario -> scenario.threads().size() == 2 && !scenario.hasPhases())
            .toList();
    return !target.plan.model().isObject()
            || specification == null
            || sequences == null
            || pairs.isEmpty()
        ? null
        : new Repertoire(target, specification, sequences, pairs);
  }

  /** The same for another machine, which has a specification of its own. */
  Repertoire on(Target other) {
    return new Repertoire(other, requireNonNull(other.specification()), sequences, scenarios);
  }

  /** The most calls that the seeded sequences make in a row. */
  int provenLength() {
    return sequences.length();
  }

  /** The thread's calls, with a few of each operation. */
  List<Call> of(int thread) {
    Map<String, Integer> counts = new HashMap<>();
    return scenarios.stream()
        .flatMap(scenario -> scenario.threads().get(thread).stream())
        .flatMap(List::stream)
        .distinct()
        .filter(sequences.alphabet()::contains)
        .filter(call -> counts.merge(call.operation(), 1, Integer::sum) <= MOST_OF_A_KIND)
        .toList();
  }

  /** Those that change a new object, as an {@code add} does. */
  List<Call> growing(int thread) {
    return of(thread).stream()
        .filter(call -> after(List.of(call)) >= 0 && after(List.of(call)) != start)
        .toList();
  }

  /** A call of the thread's that takes back that one, if there is any. */
  Optional<Call> undoing(int thread, Call call) {
    return of(thread).stream().filter(other -> after(List.of(call, other)) == start).findFirst();
  }

  /** Those that leave a new object as it is, or wait at it: looks and removals. */
  List<Call> others(int thread) {
    List<Call> growing = growing(thread);
    return of(thread).stream().filter(call -> !growing.contains(call)).toList();
  }

  /** Whether the submission's type of item can stand for any {@code int}. */
  boolean takesAnyItem() {
    return !target.program.smallItems();
  }

  /** Whether the call's first argument is an item. */
  boolean takesItem(Call call) {
    List<Operation.Value> parameters = target.plan.operationOf(call).parameters();
    return !parameters.isEmpty() && parameters.get(0) == Operation.Value.ITEM;
  }

  /** The specification's state after the calls; or -1 if one of them would wait or throw. */
  int after(List<Call> calls) {
    int state = start;
    for (int i = 0; i < calls.size() && state >= 0; i++) {
      state = next(state, calls.get(i).withItem(1));
    }
    return state;
  }

  /**
   * Whether the first of the calls may take effect before or after the others, which follow the
   * set-up.
   */
  boolean allows(List<Call> setup, List<Call> calls) {
    List<Call> first = new ArrayList<>(setup);
    first.addAll(calls);
    List<Call> last = new ArrayList<>(first);
    last.add(last.remove(setup.size()));
    return after(first) >= 0 && after(last) >= 0;
  }

  private int next(int state, Call call) {
    Specification.Transition effect = specification.apply(state, 0, call);
    return effect == null || effect.outcome().thrown() != null ? -1 : effect.next();
  }

  /** Closing calls that show what an object with up to so many items holds. */
  List<Call> closing(int items, List<Integer> keys) {
    List<Call> calls =
        new ArrayList<>(growing(0).stream().filter(call -> !takesItem(call)).toList());
    for (Call call : others(0)) {
      if (call.arguments().isEmpty()) {
        calls.addAll(Collections.nCopies(items + 1, call));
      } else if (takesItem(call)) {
        Stream.concat(Stream.of(call.argument(0)), keys.stream())
            .map(key -> withKey(call, key))
            .filter(one -> !calls.contains(one))
            .forEach(calls::add);
      }
    }
    // Looks come first, since a removal can mend what a look would have shown.
    calls.sort(
        Comparator.comparing(
            call ->
                growing(0).stream()
                    .anyMatch(
                        grow ->
                            after(
                                    List.of(
                                        takesItem(call) ? withKey(grow, call.argument(0)) : grow,
                                        call))
                                == start)));
    return calls;
  }

  static Call withKey(Call call, int key) {
    List<Integer> arguments = new ArrayList<>(call.arguments());
    if (!arguments.isEmpty()) {
      arguments.set(0, key);
    }
    return new Call(call.operation(), arguments);
  }

  Scenario scenario(
      List<Call> setup, List<List<List<Call>>> threads, List<Call> after, int budget) {
    return base.withArguments(arguments).withCalls(setup, threads, after).withBudget(budget);
  }
}
