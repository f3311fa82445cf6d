package lockmark.explorer.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.explorer.execution.Target;
import lockmark.machine.code.CodeCoverage;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;

/**
 * Derives scenarios for the code that the assignment's own have not put through a search, which
 * usually lies behind a number of the student's: a cut-off, a batch size, a load factor. The code's
 * constants say how far to go. Each scenario is handed over as soon as it is made, since what it
 * covers decides whether the next is needed.
 */
public final class Thresholds {
  private static final int MOST_SCENARIOS = 10;
  private static final int BUDGET = 8_000;

  /** A larger constant is taken for a time, a mask or a prime. */
  private static final int LARGEST_COUNT = 5_000;

  /** How many of an object's latest keys the other thread may use. */
  private static final int RIVAL_KEYS = 48;

  private final Target target;
  private final List<Scenario> scenarios;
  private final Limits limits;
  private final Predicate<Derived> holds;
  private final SortedSet<Integer> constants;
  private final Set<CodeCoverage.Exit> tried = new HashSet<>();
  private int left = MOST_SCENARIOS;

  /**
   * @param holds searches a scenario, and says whether to go on
   */
  public Thresholds(
      Target target, List<Scenario> scenarios, Limits limits, Predicate<Derived> holds) {
    this.target = target;
    this.scenarios = scenarios;
    this.limits = limits;
    this.holds = holds;
    constants = target.machine.classes().survey().constants();
  }

  public void cross() {
    int largest = constants.headSet(LARGEST_COUNT).stream().reduce(0, Math::max);
    Repertoire repertoire = Repertoire.of(target, scenarios);
    if (repertoire != null) {
      var histories = new Histories(repertoire, limits, largest);
      histories.withOddKeys().map(Derived::searched).ifPresent(this::offer);
      histories.all().forEach(history -> follow(repertoire, history));
    } else if (target.plan.model() == Model.EXCLUSION) {
      warmUp(scenarios.get(0), 2 * largest + 2);
    } else if (target.plan.model() == Model.PARALLEL) {
      lengthen();
    }
    addThreads();
  }

  private boolean isWanted() {
    return left > 0
        && !target.machine.classes().gradedMethods().stream()
            .filter(method -> !method.name.startsWith("<"))
            .allMatch(method -> CodeCoverage.isFullySearched(method.body()));
  }

  private void offer(Derived derived) {
    left = left > 0 && holds.test(derived) ? left - 1 : 0;
  }

  /**
   * Wherever a call of the history reaches new code, the history stops just before it, and a rival
   * joins in.
   */
  private void follow(Repertoire repertoire, List<Call> history) {
    if (!isWanted()) {
      return;
    }
    Scenario whole = repertoire.scenario(history, repertoire.base.threads(), List.of(), BUDGET);
    var probe = new Probe(target, whole);
    for (int i = 0; i < history.size() && probe.goesOn() && left > 0; i++) {
      if (probe.reachesMore(whole.setupCall(i), tried) || !probe.isSound()) {
        offer(Derived.pausedAndSearched(withRival(repertoire, history, i)));
      }
    }
  }

  private static Scenario withRival(Repertoire repertoire, List<Call> history, int cut) {
    List<Integer> keys =
        history.subList(Math.max(0, cut - RIVAL_KEYS), Math.min(history.size(), cut + 3)).stream()
            .filter(call -> repertoire.takesItem(call) && call.argument(0) != Call.FRESH)
            .map(call -> call.argument(0))
            .distinct()
            .toList();
    List<Call> rivals =
        repertoire.of(1).stream()
            .flatMap(
                call ->
                    repertoire.takesItem(call) && call.argument(0) != Call.FRESH && keys.size() > 1
                        ? keys.stream().map(key -> Repertoire.withKey(call, key))
                        : Stream.of(call))
            .distinct()
            .filter(
                call ->
                    keys.size() > 1
                        || repertoire.allows(
                            history.subList(0, cut), List.of(history.get(cut), call)))
            .toList();
    List<List<Call>> script = rivals.isEmpty() ? List.of() : List.of(rivals);
    return repertoire.scenario(
        history.subList(0, cut),
        List.of(List.of(List.of(history.get(cut))), script),
        repertoire.closing(Math.min(cut, history.size() - cut) + 2, keys),
        BUDGET + cut);
  }

  /** Thread 0 goes through its script again and again, until a round reaches new code. */
  private void warmUp(Scenario base, int rounds) {
    List<Call> round = base.threads().get(0).stream().map(options -> options.get(0)).toList();
    if (!Repeating.isBalanced(target.plan, base.threads().get(0))
        || !base.setup().isEmpty()
        || base.hasPhases()
        || !isWanted()) {
      return;
    }
    var probe = new Probe(target, base);
    for (int done = 0; done < rounds && probe.goesOn() && left > 0; done++) {
      boolean more = false;
      for (Call call : round) {
        more |= probe.isSound() && probe.reachesMore(call, tried);
      }
      if (more || !probe.isSound()) {
        // One round fewer, and each script twice, lets any thread be the one that gets there.
        List<Call> setup =
            Collections.nCopies(Math.max(0, done - 1), round).stream()
                .flatMap(List::stream)
                .toList();
        List<List<List<Call>>> twice =
            base.threads().stream()
                .map(script -> Stream.concat(script.stream(), script.stream()).toList())
                .toList();
        offer(Derived.searched(base.withCalls(setup, twice, base.after()).withBudget(BUDGET)));
      }
    }
  }

  /**
   * The scenario with inputs of half the length, a quarter and so on, if the assignment allows any
   * length.
   */
  public static List<Scenario> shorter(Scenario scenario, Limits limits) {
    Call call = scenario.threads().get(0).get(0).get(0);
    return IntStream.iterate(
            limits.length() > 0 ? call.argument(0) / 2 : 0,
            length -> length > 1,
            length -> length / 2)
        .mapToObj(length -> withLength(scenario, length))
        .toList();
  }

  private static Scenario withLength(Scenario scenario, int length) {
    return scenario.withCalls(
        scenario.setup(),
        List.of(
            List.of(List.of(Repertoire.withKey(scenario.threads().get(0).get(0).get(0), length)))),
        scenario.after());
  }

  /** A parallel program gets an input just beyond each of its constants, as a power of two. */
  private void lengthen() {
    Scenario base = scenarios.get(scenarios.size() - 1);
    Call call = base.threads().get(0).get(0).get(0);
    if (call.arguments().isEmpty() || base.arguments().size() < 2) {
      return;
    }
    int known = call.argument(0);
    for (int constant : constants.tailSet(known).headSet(Math.max(known, limits.length()))) {
      int length = 2 * Integer.highestOneBit(constant);
      if (length > known && length <= limits.length() && isWanted()) {
        // Its parts grow with it, so that there are no more of them than before.
        List<Integer> arguments = new ArrayList<>(base.arguments());
        arguments.set(
            1, (int) Math.max(1, (long) arguments.get(1) * length / Math.max(1, call.argument(0))));
        offer(
            Derived.sampled(
                withLength(base.withArguments(arguments), length).withBudget(BUDGET / 2)));
        known = length;
      }
    }
  }

  /** All threads that the assignment allows make the calls of the smallest scenario's last. */
  private void addThreads() {
    Scenario base = scenarios.get(0);
    int known = scenarios.stream().mapToInt(scenario -> scenario.threads().size()).max().orElse(0);
    if (limits.threads() > known && known > 2 && isWanted()) {
      List<List<List<Call>>> threads =
          Collections.nCopies(limits.threads(), base.threads().get(base.threads().size() - 1));
      offer(
          Derived.sampled(
              base.withPopulation(limits.threads())
                  .withCalls(base.setup(), threads, base.after())
                  .withBudget(BUDGET / 2)));
    }
  }
}
