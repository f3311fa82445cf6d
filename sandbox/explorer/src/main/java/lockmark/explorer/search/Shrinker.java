package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.World;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;

/** Drops the calls and threads that a fault does not need, then looks for its shortest schedule. */
public final class Shrinker {
  private static final int BUDGET_PER_TRY = 6_000;
  private static final int BUDGET_FOR_TRIES = 60_000;
  private static final int BUDGET_FOR_SHORTEST = 40_000;

  private final Lab lab;
  private final Check check;
  private Witness best;

  private Shrinker(Lab lab, Check check, Witness witness) {
    this.lab = lab;
    this.check = check;
    this.best = witness;
  }

  /** A witness of the same fault, in whose scenario no thread has a choice of calls. */
  public static Witness shrink(Lab lab, Check check, Witness witness) {
    var shrinker = new Shrinker(lab, check, concrete(lab, check, witness));
    long workEnd = lab.work() + BUDGET_FOR_TRIES;
    List<Search> smaller = shrinker.smaller();
    for (int i = 0; i < smaller.size() && lab.work() < workEnd; i++) {
      if (shrinker.adopt(
          smaller.get(i).withBudget(BUDGET_PER_TRY), GraphSearch.Order.FEWEST_PREEMPTIONS)) {
        smaller = shrinker.smaller();
        i--;
      }
    }
    shrinker.adopt(
        shrinker.best.search().withBudget(BUDGET_FOR_SHORTEST), GraphSearch.Order.SHORTEST);
    Witness best = shrinker.best;
    return new Witness(
        best.search().withBudget(witness.search().budget()),
        best.moves(),
        best.cycle(),
        best.violation());
  }

  private boolean adopt(Search search, GraphSearch.Order order) {
    Witness found = GraphSearch.run(lab, check, search, order).witness();
    boolean same = found != null && found.violation().fault() == best.violation().fault();
    if (found != null && same) {
      best = found;
    }
    return same;
  }

  private static Witness concrete(Lab lab, Check check, Witness witness) {
    Search search = witness.search();
    var driver = new Driver(lab, check, search);
    driver.ignoreData();
    World world = GraphSearch.start(driver);
    List<List<List<Call>>> chosen = new ArrayList<>();
    search.threads().forEach(script -> chosen.add(new ArrayList<>()));
    for (long move : witness.moves()) {
      int thread = Move.thread(move);
      if (Move.actor(move) == thread && world.call(thread) == null) {
        chosen.get(thread).add(List.of(driver.options(world, thread).get(Move.option(move))));
      }
      driver.apply(world, move);
    }
    // Only an object's scripts can be cut anywhere, and only those that end offer choices.
    boolean cut = lab.plan.model().isObject() && !search.repeats();
    return new Witness(
        cut ? search.withCalls(search.setup(), chosen, search.after()) : search,
        cut ? witness.moves().stream().map(Move::withoutOption).toList() : witness.moves(),
        witness.cycle(),
        witness.violation());
  }

  /** The scenario without one thread, or without one call; later calls first. */
  private List<Search> smaller() {
    Search search = best.search();
    List<Search> smaller = new ArrayList<>();
    if (lab.plan.model().isJudgedByDriver() || search.hasPhases()) {
      return smaller; // such calls rely on each other in ways that only the assignment knows
    }
    for (int thread = search.threads().size() - 1; thread >= 0; thread--) {
      List<List<Call>> script = search.threads().get(thread);
      List<List<List<Call>>> shorter =
          new ArrayList<>(script.size() > 2 ? List.of(List.of()) : List.of());
      shorter.addAll(withoutOne(script, options -> options.get(0)));
      for (List<List<Call>> replacement : shorter) {
        List<List<List<Call>>> threads = new ArrayList<>(search.threads());
        threads.set(thread, replacement);
        smaller.add(search.withCalls(search.setup(), threads, search.after()));
      }
    }
    withoutOne(search.after(), call -> call)
        .forEach(after -> smaller.add(search.withCalls(search.setup(), search.threads(), after)));
    if (search.threads().stream().anyMatch(this::startsInside)) {
      return smaller;
    } else if (!search.setup().isEmpty()) {
      smaller.add(search.withCalls(List.of(), search.threads(), search.after()));
    }
    if (search.setup().size() <= 12 && lab.plan.fillsWith() == null) {
      withoutOne(search.setup(), call -> call)
          .forEach(setup -> smaller.add(search.withCalls(setup, search.threads(), search.after())));
    }
    return smaller;
  }

  /** Whether the thread releases what the set-up acquired, and so cannot do without it. */
  private boolean startsInside(List<List<Call>> script) {
    return !script.isEmpty() && lab.plan.releases(script.get(0).get(0));
  }

  /** An acquiring call goes together with the call that releases it. */
  private <T> List<List<T>> withoutOne(List<T> script, Function<T, Call> callOf) {
    List<List<T>> scripts = new ArrayList<>();
    for (int i = script.size() - 1; i >= 0; i--) {
      Call call = callOf.apply(script.get(i));
      if (!lab.plan.releases(call)) {
        List<T> rest = new ArrayList<>(script);
        rest.remove(i);
        String release = lab.plan.operationOf(call).releasedBy();
        IntStream.range(i, rest.size())
            .filter(j -> callOf.apply(rest.get(j)).operation().equals(release))
            .findFirst()
            .ifPresent(rest::remove);
        scripts.add(rest);
      }
    }
    return scripts;
  }
}
