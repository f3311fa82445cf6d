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
import lockmark.explorer.execution.Target;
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
