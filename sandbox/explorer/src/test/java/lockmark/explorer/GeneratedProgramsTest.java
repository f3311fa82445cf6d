package lockmark.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.search.GraphSearch;
import lockmark.machine.state.Obj;
import lockmark.protocol.plan.Model;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the production search to itself without its reduction, to the JDK's own locks, and to the
 * real JVM.
 */
class GeneratedProgramsTest {
  /** Larger for a longer look: {@code -Dprograms=500 -Dseed=2}. */
  private static final int PROGRAMS = Integer.getInteger("programs", 48);

  private static final long SEED = Long.getLong("seed", 1);
  private static final int REAL_RUNS = 40;

  private interface Comparison {
    void run(Programs programs, String name) throws Exception;
  }

  private static Stream<DynamicTest> forEach(
      Path folder, IntFunction<Programs.Source> draw, Comparison comparison) throws IOException {
    List<Programs.Source> sources = IntStream.range(0, PROGRAMS).mapToObj(draw).toList();
    var programs = new Programs(folder, sources);
    return sources.stream()
        .map(
            source ->
                DynamicTest.dynamicTest(
                    source.name(),
                    () -> {
                      try {
                        comparison.run(programs, source.name());
                      } catch (AssertionError e) {
                        throw new AssertionError(e.getMessage() + "\n" + source, e);
                      }
                    }));
  }

  private static Programs.Source mixed(Generator generator, int number) {
    List<Generator.Theme> themes =
        Stream.concat(
                Stream.of(
                    Generator.VOLATILES,
                    Generator.WEAK,
                    Generator.RACY,
                    Generator.MONITORS,
                    Generator.THREADS,
                    Generator.THREADS),
                Generator.LOCKS.stream())
            .toList();
    Generator.Theme theme = themes.get(number % themes.size());
    return number % 3 == 0
        ? generator.draw("P" + number, 2, theme, Generator.VOLATILES)
        : generator.draw("P" + number, 3, theme);
  }

  @TestFactory
  Stream<DynamicTest> theReductionLosesAndInventsNothing(@TempDir Path folder) throws IOException {
    var generator = new Generator(SEED);
    return forEach(
        folder,
        number -> mixed(generator, number),
        (programs, name) -> {
          Target unreduced = programs.target(name);
          unreduced.reduces = false;
          Set<String> expected = Programs.outcomes(unreduced, true);
          Set<String> reduced = Programs.outcomes(programs.target(name), true);
          // An execution ends at its first race, and which executions have one early depends on
          // where they pause.
          if (expected.contains("race")) {
            assertThat(reduced).contains("race");
          } else {
            assertThat(reduced).isNotEmpty().isEqualTo(expected);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> symmetryLosesAndInventsNothing(@TempDir Path folder) throws IOException {
    var generator = new Generator(SEED + 2);
    List<Generator.Theme> themes =
        List.of(
            Generator.VOLATILES,
            Generator.MONITORS,
            Generator.WEAK,
            Generator.LOCKS.get(2),
            Generator.LOCKS.get(7));
    return forEach(
        folder,
        number -> {
          Programs.Source drawn =
              generator.draw("P" + number, 2, themes.get(number % themes.size()));
          return Programs.Source.ofOperation(drawn.name(), drawn.members(), drawn.threads().get(0));
        },
        (programs, name) -> {
          Target unreduced = programs.target(name, Model.PROGRAM);
          unreduced.reduces = false;
          assertThat(endsOfThreeAlike(programs.target(name, Model.PROGRAM)))
              .isNotEmpty()
              .isEqualTo(endsOfThreeAlike(unreduced));
        });
  }

  /** For each way to end: a sum over the threads' results, and how many still wait. */
  private static Set<String> endsOfThreeAlike(Target target) {
    Set<String> ends = new TreeSet<>();
    target.collector =
        execution -> {
          Obj subject = execution.state.get(execution.state.subject);
          ends.add(
              execution.violation != null
                  ? execution.violation.fault().name()
                  : subject.slots[subject.type.field("sum").slot()]
                      + " "
                      + IntStream.range(0, 3)
                          .filter(thread -> execution.call(thread) != null)
                          .count());
        };
    assertThat(
            target
                .restarting(
                    same ->
                        GraphSearch.run(
                            new Stepper(
                                same, Programs.rules(true), Programs.calling(3, 1, 5_000_000)),
                            GraphSearch.Order.FEWEST_PREEMPTIONS))
                .exhaustive())
        .isTrue();
    return ends;
  }

  @TestFactory
  Stream<DynamicTest> theModelsReachWhatTheJdksOwnLocksDo(@TempDir Path folder) throws IOException {
    var generator = new Generator(SEED);
    return forEach(
        folder,
        number ->
            generator.draw("P" + number, 2, Generator.LOCKS.get(number % Generator.LOCKS.size())),
        (programs, name) -> {
          Target original = programs.target(name);
          original.machine.classes().dropLockModels();
          Set<String> modelled = Programs.outcomes(programs.target(name), false);
          Set<String> real = new TreeSet<>();
          // The JDK's own code can have too many states, which is why there are models.
          if (Programs.collect(original, false, 400_000, real)) {
            assertThat(modelled).isNotEmpty().isEqualTo(real);
          } else {
            assertThat(modelled).containsAll(real);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theSearchReachesWhatARealJvmDoes(@TempDir Path folder) throws IOException {
    var generator = new Generator(SEED + 1);
    return forEach(
        folder,
        number -> mixed(generator, number),
        (programs, name) -> {
          Set<String> reached = Programs.outcomes(programs.target(name), true);
          assertThat(reached).isNotEmpty();
          if (reached.stream().allMatch(outcome -> outcome.matches("[\\d,]+"))) {
            assertThat(reached).containsAll(programs.realOutcomes(name, REAL_RUNS));
          }
        });
  }
}
