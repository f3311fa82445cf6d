package lockmark.explorer.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lockmark.machine.code.Insn;

/**
 * The comparisons between values of the input in one simulated run.
 *
 * <p>The input is the first array of {@code int} that the submission is handed. A value is known by
 * its number, wherever it has been copied to, and is named by the cell in which it started. So the
 * values must differ from each other, and should be far from any index or count.
 */
public final class Comparisons {
  /**
   * One comparison.
   *
   * @param task the thread or fork-join task that made it
   * @param smaller the cell in which the smaller value started
   * @param larger the same for the larger one
   */
  public record Pair(int task, int smaller, int larger, Insn site) {}

  /** The instructions that each comparison costs on top of its own. */
  final int surcharge;

  private final Map<Long, Integer> cells = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();
  private long[] input = {};
  private int[] lastPartner = {};

  public Comparisons(int surcharge) {
    this.surcharge = surcharge;
  }

  void offerInput(long[] numbers) {
    if (input.length == 0) {
      input = numbers;
      lastPartner = new int[numbers.length];
      Arrays.fill(lastPartner, -1);
      for (int cell = 0; cell < numbers.length; cell++) {
        cells.put(numbers[cell], cell);
      }
    }
  }

  /**
   * Whether that is a new comparison of two values. Some sorts negate both to reverse the order.
   */
  boolean note(int task, Insn site, long first, long second) {
    return noteValues(task, site, first, second)
        || noteValues(task, site, -first, -second)
        || noteValues(task, site, ~first, ~second);
  }

  /** To ask again about the same two, as a minimum and then a maximum do, is no new comparison. */
  private boolean noteValues(int task, Insn site, long first, long second) {
    Integer smaller = cells.get(Math.min(first, second));
    Integer larger = smaller == null ? null : cells.get(Math.max(first, second));
    if (smaller == null
        || larger == null
        || first == second
        || (lastPartner[smaller] == larger && lastPartner[larger] == smaller)) {
      return false;
    }
    lastPartner[smaller] = larger;
    lastPartner[larger] = smaller;
    pairs.add(new Pair(task, smaller, larger, site));
    return true;
  }

  /** Whether there was an input, and its values can be told apart. */
  public boolean areTraceable() {
    return input.length > 1 && cells.size() == input.length;
  }

  public int inputLength() {
    return input.length;
  }

  /** In an order in which they could have happened. */
  public List<Pair> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  /** Whether they tell the whole order: every value has met the next larger one. */
  public boolean settleTheOrder() {
    Set<List<Integer>> met = new HashSet<>();
    pairs.forEach(pair -> met.add(List.of(pair.smaller(), pair.larger())));
    List<Integer> sorted =
        IntStream.range(0, input.length)
            .boxed()
            .sorted(Comparator.comparingLong(cell -> input[cell]))
            .toList();
    return IntStream.range(1, sorted.size())
        .allMatch(rank -> met.contains(sorted.subList(rank - 1, rank + 1)));
  }
}
