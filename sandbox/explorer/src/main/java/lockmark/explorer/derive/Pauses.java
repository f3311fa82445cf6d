package lockmark.explorer.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.explorer.execution.Target;
import lockmark.explorer.search.PauseSearch;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/** The scenarios in which one call on an object is paused for long. */
public final class Pauses {
  /** How many calls the other thread makes, each of any sort. */
  private static final int FREE_CALLS = 6;

  private static final int FREE_BUDGET = 6_000;

  /**
   * Reuse is looked for over at least so many rounds, and over twice the code's largest constant up
   * to the next.
   */
  private static final int FEWEST_ROUNDS = 40;

  private static final int MOST_ROUNDS = 600;
  private static final int BUDGET_PER_ROUND = 4_000;
  private static final int MOST_BUDGET = 400_000;

  private final Target target;
  private final Repertoire repertoire;
  private final Limits limits;

  private Pauses(Target target, Repertoire repertoire, Limits limits) {
    this.target = target;
    this.repertoire = repertoire;
    this.limits = limits;
  }

  public static List<Derived> of(Target target, List<Scenario> scenarios, Limits limits) {
    Repertoire repertoire = Repertoire.of(target, scenarios);
    return repertoire == null || repertoire.of(0).isEmpty()
        ? List.of()
        : new Pauses(target, repertoire, limits).all();
  }

  private List<Derived> all() {
    List<Call> growing = repertoire.growing(1);
    List<Call> changing =
        Stream.concat(
                growing.stream(),
                growing.stream().flatMap(call -> repertoire.undoing(1, call).stream()))
            .distinct()
            .toList();
    List<Call> rivals = changing.isEmpty() ? repertoire.others(1) : changing;
    List<Derived> derived = new ArrayList<>();
    for (int size = 1; size <= 3 && !rivals.isEmpty(); size++) {
      add(derived, size, Collections.nCopies(FREE_CALLS, rivals), FREE_BUDGET, false);
    }
    if (!growing.isEmpty()) {
      Call put = growing.get(growing.size() - 1);
      repertoire.undoing(1, put).ifPresent(take -> addReusing(derived, put, take));
    }
    return derived;
  }

  /**
   * The other thread removes items, goes round until their nodes are free again, and then adds
   * until they are used.
   */
  private void addReusing(List<Derived> derived, Call put, Call take) {
    int rounds = roundsUntilReuse(put, take);
    if (rounds < 0) {
      return;
    }
    boolean keyed = limits.items() > 0 && repertoire.takesItem(take);
    IntFunction<Call> putAt =
        offset -> keyed ? Repertoire.withKey(put, put.argument(0) + offset) : put;
    for (int removed = 1; removed <= 2; removed++) {
      List<Call> script =
          new ArrayList<>(
              setup(removed).stream()
                  .flatMap(call -> repertoire.undoing(1, call).stream())
                  .toList());
      for (int round = 0; round < (limits.items() > 0 ? rounds + 1 : 2 * rounds + 2); round++) {
        script.addAll(
            List.of(putAt.apply(1), keyed ? Repertoire.withKey(take, put.argument(0) + 1) : take));
      }
      // Falling keys keep each call short, in a list that rises.
      IntStream.range(0, Math.min(limits.items() - 2, rounds + 2))
          .mapToObj(item -> putAt.apply(rounds + 2 - item))
          .forEach(script::add);
      add(
          derived,
          removed + 1,
          script.stream().map(List::of).toList(),
          Math.min(MOST_BUDGET, BUDGET_PER_ROUND * (rounds + 2)),
          true);
    }
  }

  private List<Call> setup(int size) {
    List<Call> growing = repertoire.growing(0);
    return growing.isEmpty()
        ? List.of()
        : IntStream.range(0, size).mapToObj(i -> growing.get(i % growing.size())).toList();
  }

  /** After how many rounds of adding and removing an item a node is used again; or -1. */
  private int roundsUntilReuse(Call put, Call take) {
    int largest =
        target.machine.classes().survey().constants().headSet(MOST_ROUNDS).stream()
            .reduce(0, Math::max);
    var probe =
        new Probe(target, repertoire.scenario(List.of(), repertoire.base.threads(), List.of(), 0));
    for (int round = 0; round < FEWEST_ROUNDS + 2 * largest && probe.goesOn(); round++) {
      boolean allocates = probe.allocates(put.withItem(1));
      allocates |= probe.isSound() && probe.allocates(take);
      if (!allocates) {
        return round;
      }
    }
    return -1;
  }

  private void add(
      List<Derived> derived,
      int size,
      List<List<Call>> script,
      int budget,
      boolean onlyAfterReuse) {
    List<Call> setup = setup(size);
    if (repertoire.after(setup) >= 0 && (size == 1 || !setup.isEmpty())) {
      List<Call> closing =
          repertoire.closing(size + script.size() / (onlyAfterReuse ? 3 : 1) + 2, List.of());
      Scenario scenario =
          repertoire.scenario(setup, List.of(List.of(repertoire.of(0)), script), closing, budget);
      derived.add(
          new Derived(
              scenario,
              stepper -> {
                Repertoire own = repertoire.on(stepper.target);
                return PauseSearch.run(stepper, calls -> own.allows(setup, calls), onlyAfterReuse);
              }));
    }
  }
}
