package lockmark.explorer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lockmark.explorer.Programs;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search, the sampler and the shrinker, each on a small operation that all threads call. */
class GraphSearchTest {
  private static final String LOCK = "while (!n.compareAndSet(0, 1)) { %s } data++; n.set(0);";
  private static final String SCAN = "for (int i = 0; i < 100; i++) idle.get(i);";
  private static final String LOST_UPDATE =
      "int seen = x; y = seen; x = seen + 1; if (n.incrementAndGet() > x) throw new IllegalStateException();";

  private static Programs programs;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    String members =
        "final AtomicIntegerArray idle = new AtomicIntegerArray(100); final AtomicLong tries = new AtomicLong(); volatile int calls;";
    Map<String, String> bodies =
        Map.of(
            "Plain",
            LOCK.formatted(""),
            "Scanning",
            SCAN + LOCK.formatted(""),
            "Counting",
            "calls++; " + LOCK.formatted("tries.incrementAndGet();"),
            "LocalCounter",
            "int rounds = 0; " + LOCK.formatted("if (++rounds % 100 == 0) Thread.yield();"),
            "GivesUp",
            "for (int i = 0; i < 5000 && !n.compareAndSet(0, 1); i++) {} data++; x = 1; n.set(0);",
            "NeverFree",
            "while (!n.compareAndSet(0, 1)) { tries.incrementAndGet(); }",
            "LostUpdate",
            LOST_UPDATE,
            "Tickets",
            "int mine = n.getAndIncrement(); x = mine; y = x; x = y + mine;");
    programs =
        new Programs(
            folder,
            bodies.entrySet().stream()
                .map(one -> Programs.Source.ofOperation(one.getKey(), members, one.getValue()))
                .toList());
  }

  private static Target target(String name) {
    return programs.target(name, Model.PROGRAM);
  }

  private static SearchResult search(Target target, Scenario scenario, Supplier<Budget> budget) {
    return target.restarting(
        same ->
            GraphSearch.run(
                new Stepper(same, Programs.rules(false), scenario),
                GraphSearch.Order.FEWEST_PREEMPTIONS,
                budget.get()));
  }

  private static SearchResult search(Target target, int threads) {
    return search(target, Programs.calling(threads, 1, 0), () -> Budget.of(100_000));
  }

  private static long switches(Witness witness) {
    List<Long> moves = witness.moves();
    return IntStream.range(1, moves.size())
        .filter(i -> Move.thread(moves.get(i)) != Move.thread(moves.get(i - 1)))
        .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Scanning", "Counting"})
  void idleReadsAndStatisticsMakeNoStates(String name) {
    SearchResult padded = search(target(name), 3);
    assertThat(padded.exhaustive()).isTrue();
    assertThat(padded.states()).isLessThanOrEqualTo(2 * search(target("Plain"), 3).states());
  }

  @Test
  void likeThreadsAreSearchedInOneOrder() {
    Target unreduced = target("Plain");
    unreduced.reduces = false;
    assertThat(4 * search(target("Plain"), 5).states()).isLessThan(search(unreduced, 5).states());
  }

  @Test
  void aCounterOfSpinsIsLearnt() {
    Target target = target("LocalCounter");
    assertThat(search(target, 2).exhaustive()).isTrue();
    assertThat(target.spins.hasCounters()).isTrue();
  }

  @Test
  void aCountedSpinIsStillRunToItsEnd() {
    Witness witness = search(target("GivesUp"), 2).witness();
    assertThat(witness.violation().fault()).isEqualTo(Violation.Fault.RACE);
    assertThat(witness.moves()).anyMatch(Move::spins);
  }

  @Test
  void aSpinWithoutEndIsACycle() {
    Witness witness = search(target("NeverFree"), 2).witness();
    assertThat(witness.violation().fault()).isEqualTo(Violation.Fault.SPINS);
    assertThat(witness.cycle()).isNotEmpty();
  }

  @Test
  void saysHowFarItGot() {
    Scenario large = Programs.calling(3, 2, 0);
    SearchResult cutShort = search(target("Tickets"), large, () -> Budget.of(100));
    assertThat(List.of(cutShort.deep(), cutShort.exhaustive())).containsExactly(false, false);
    SearchResult deep = search(target("Tickets"), large, () -> Budget.deep(100, 10_000));
    assertThat(List.of(deep.deep(), deep.exhaustive())).containsExactly(true, false);
  }

  @Test
  void theSamplerFindsAFaultTheSameWayEachTimeAndTheShrinkerMakesItShort() {
    Scenario scenario = Programs.calling(4, 3, 20_000);
    Target target = target("LostUpdate");
    Rules rules = Programs.rules(false);
    Witness sampled =
        target.restarting(same -> Sampler.run(new Stepper(same, rules, scenario))).witness();
    assertThat(
            target("LostUpdate")
                .restarting(same -> Sampler.run(new Stepper(same, rules, scenario)))
                .witness())
        .isEqualTo(sampled);

    Witness shrunk = Shrinker.shrink(target, rules, sampled);
    assertThat(switches(shrunk)).isEqualTo(2);
    assertThat(
            new Stepper(target, rules, shrunk.scenario()).after(shrunk.moves()).violation.fault())
        .isEqualTo(Violation.Fault.THROWS);
  }

  @Test
  void theSamplerFindsNothingInACorrectLock() {
    SearchResult result =
        target("Plain")
            .restarting(
                same ->
                    Sampler.run(
                        new Stepper(same, Programs.rules(false), Programs.calling(6, 3, 5_000))));
    assertThat(result.witness()).isNull();
    assertThat(result.executions()).isGreaterThan(10);
  }
}
