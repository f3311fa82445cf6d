package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lockmark.explorer.execution.Target;
import lockmark.explorer.tasks.Comparisons;
import lockmark.explorer.trace.Scene;
import lockmark.machine.code.Insn;
import lockmark.machine.state.Fingerprinter;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;

/**
 * Every scenario's input goes through the same comparators, and there are at most {@code bound}.
 *
 * <p>Cells play no part, so a network may copy its values about. Each value is on a wire, at first
 * that of its starting cell. A comparison is named after its two wires, and starts two new ones:
 * for the smaller value and for the larger. In a network these names do not depend on the input.
 */
final class SortingNetwork extends ComparisonProperty {
  private final int bound;

  SortingNetwork(Keys keys) {
    super(keys);
    bound = keys.count("bound");
    keys.require(
        check.scenarios().size() >= 2,
        "scenarios",
        "expected at least two scenarios, with different inputs of one length");
  }

  @Override
  Optional<Finding> judge(Target target, Observed run, List<Observed> earlier) {
    return run.unexplained()
        .or(() -> earlier.stream().findFirst().flatMap(first -> difference(first, run)))
        .or(() -> excess(run));
  }

  private static Optional<Finding> difference(Observed first, Observed second) {
    Set<Long> known = new HashSet<>(comparators(first.comparisons()));
    List<Long> own = comparators(second.comparisons());
    if (known.equals(new HashSet<>(own))) {
      return Optional.empty();
    }
    Insn site =
        IntStream.range(0, own.size())
            .filter(i -> !known.contains(own.get(i)))
            .mapToObj(i -> second.comparisons().pairs().get(i).site())
            .findFirst()
            .orElse(null);
    return Optional.of(
        Scene.finding(
                Kind.WRONG_ALGORITHM,
                first.measured().call()
                    + " and "
                    + second.measured().call()
                    + " compare different positions, so this is no sorting network",
                site)
            .withHint("does the outcome of one comparison decide what is compared next?"));
  }

  private Optional<Finding> excess(Observed run) {
    int size = run.comparisons().pairs().size();
    return size <= bound
        ? Optional.empty()
        : Optional.of(
            Scene.finding(
                Kind.WRONG_ALGORITHM,
                String.format(
                    Locale.ROOT,
                    "%s makes %,d comparisons; at most %,d are allowed",
                    run.measured().call(),
                    size,
                    bound),
                null));
  }

  /** The name of each comparison, in their order. */
  private static List<Long> comparators(Comparisons comparisons) {
    long[] wires = LongStream.rangeClosed(1, comparisons.inputLength()).toArray();
    List<Long> names = new ArrayList<>();
    for (Comparisons.Pair pair : comparisons.pairs()) {
      long one = wires[pair.smaller()];
      long other = wires[pair.larger()];
      long name =
          Fingerprinter.mix(Fingerprinter.mix(1, Math.min(one, other)), Math.max(one, other));
      names.add(name);
      wires[pair.smaller()] = Fingerprinter.mix(name, 1);
      wires[pair.larger()] = Fingerprinter.mix(name, 2);
    }
    return names;
  }
}
