package lockmark.explorer.property;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Target;
import lockmark.explorer.tasks.Comparisons;
import lockmark.explorer.tasks.Comparisons.Pair;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.explorer.trace.Scene;
import lockmark.machine.code.Insn;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A {@code measure} of the comparisons, as a multiple of the input's length, is at most {@code
 * bound}.
 */
final class Compares extends ComparisonProperty {
  /** Enough to outweigh the instructions around a comparison. */
  private static final int SURCHARGE = 200;

  private enum Measure {
    CHAIN("makes about %,d comparisons that each wait for the one before"),
    DISTANCE("compares two values that started %,d cells apart"),
    BUSIEST_VALUE("compares one value %,d times"),
    BUSIEST_TASK("leaves one thread or task to compare %,d of the values");

    final String words;

    Measure(String words) {
      this.words = words;
    }
  }

  private final Measure measure;
  private final double bound;

  Compares(Keys keys) {
    super(keys);
    measure = keys.choice("measure", Measure.class);
    bound = keys.number("bound");
  }

  @Override
  Optional<Finding> judge(Target target, Observed run, List<Observed> earlier) {
    return switch (measure) {
      case CHAIN -> chain(target, run);
      case DISTANCE -> run.unexplained().or(() -> distance(run));
      case BUSIEST_VALUE -> run.unexplained().or(() -> busiestValue(run));
      case BUSIEST_TASK -> busiestTask(run);
    };
  }

  /**
   * Runs again with dearer comparisons. What that adds to the span is the surcharge for those on
   * the longest path, so other instructions neither help nor harm.
   */
  private Optional<Finding> chain(Target target, Observed run) {
    TaskGraphs.Measured dear =
        TaskGraphs.measure(target, run.scenario(), new Comparisons(SURCHARGE));
    long length = (dear.meter().span() - run.measured().meter().span()) / SURCHARGE;
    return dear.problem().or(() -> beyondBound(run, length, null));
  }

  private Optional<Finding> distance(Observed run) {
    return run.comparisons().pairs().stream()
        .max(Comparator.comparingInt(Compares::gap))
        .flatMap(pair -> beyondBound(run, gap(pair), pair.site()));
  }

  private Optional<Finding> busiestValue(Observed run) {
    int[] counts = new int[run.comparisons().inputLength()];
    run.comparisons().pairs().stream()
        .flatMapToInt(Compares::cells)
        .forEach(cell -> counts[cell]++);
    return beyondBound(run, IntStream.of(counts).max().orElse(0), null);
  }

  private Optional<Finding> busiestTask(Observed run) {
    Collection<List<Pair>> byTask =
        run.comparisons().pairs().stream().collect(groupingBy(Pair::task)).values();
    long most =
        byTask.stream()
            .mapToLong(pairs -> pairs.stream().flatMapToInt(Compares::cells).distinct().count())
            .max()
            .orElse(0);
    return beyondBound(run, most, null);
  }

  private static int gap(Pair pair) {
    return Math.abs(pair.smaller() - pair.larger());
  }

  private static IntStream cells(Pair pair) {
    return IntStream.of(pair.smaller(), pair.larger());
  }

  private Optional<Finding> beyondBound(Observed run, long figure, @Nullable Insn site) {
    long most = (long) (bound * run.comparisons().inputLength());
    return figure <= most
        ? Optional.empty()
        : Optional.of(
            Scene.finding(
                measure == Measure.CHAIN ? Kind.TOO_COARSE : Kind.WRONG_ALGORITHM,
                String.format(
                    Locale.ROOT,
                    "%s " + measure.words + "; at most %,d are allowed",
                    run.measured().call(),
                    figure,
                    most),
                site));
  }
}
