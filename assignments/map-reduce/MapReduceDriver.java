import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Hands the submission a mapper and a reducer. The reducer returns its values, so the result shows what it got. */
class MapReduceDriver {
  private static final int COST = 3_000;
  private static final int TIMED_COST = 50_000;

  /** Keys from here on are equal to each other without being one object. */
  private static final int FIRST_KEY = 1000;

  private final int threads;
  private Solution solution;

  MapReduceDriver(int threads) {
    this.threads = threads;
  }

  void run(int inputs, int keys) throws Exception {
    check(inputs, keys, FIRST_KEY, 0, 0);
  }

  void runWithNegativeKeys(int inputs, int keys) throws Exception {
    check(inputs, keys, Integer.MIN_VALUE, 0, 0);
  }

  void runCostlyMapper(int inputs, int keys) throws Exception {
    check(inputs, keys, FIRST_KEY, COST, 0);
  }

  void runCostlyReducer(int inputs, int keys) throws Exception {
    check(inputs, keys, FIRST_KEY, 0, COST);
  }

  void runTimed(int inputs, int keys) throws Exception {
    check(inputs, keys, FIRST_KEY, TIMED_COST, TIMED_COST);
  }

  private void check(int count, int keys, int firstKey, int mapCost, int reduceCost) throws Exception {
    List<Integer> inputs = new ArrayList<>();
    Map<Integer, List<Integer>> expected = new HashMap<>();
    for (int input = 0; input < count; input++) {
      inputs.add(input);
      map(input, keys, firstKey, (key, value) -> expected.computeIfAbsent(key, k -> new ArrayList<>()).add(value));
    }
    CallLedger ledger = new CallLedger();
    BiConsumer<Integer, BiConsumer<Integer, Integer>> mapper = (input, emit) -> {
      ledger.mapped(work(mapCost));
      map(input, keys, firstKey, emit);
    };
    BiFunction<Integer, List<Integer>, List<Integer>> reducer = (key, values) -> {
      ledger.reduced(work(reduceCost));
      List<Integer> sorted = new ArrayList<>(values);
      Collections.sort(sorted);
      return sorted;
    };
    if (solution == null) {
      solution = new Solution(threads);
    }
    Map<?, ?> actual = solution.run(Collections.unmodifiableList(inputs), mapper, reducer);
    if (actual == null) {
      throw new AssertionError("wrong-result: run returned null");
    }
    for (Integer key : expected.keySet()) {
      Object values = actual.get(key);
      if (values == null) {
        throw new AssertionError("wrong-result: the key " + key + " was emitted, but is not in the result");
      } else if (!expected.get(key).equals(values)) {
        throw new AssertionError("wrong-result: the values " + expected.get(key) + " were emitted for the key " + key
            + ", but its result was reduced from " + values);
      }
    }
    if (actual.size() != expected.size()) {
      throw new AssertionError("wrong-result: the result has a key that no mapper emitted in this call");
    } else if (ledger.mappings() != count) {
      throw new AssertionError("wrong-result: " + count + " inputs led to " + ledger.mappings() + " mapper calls");
    } else if (ledger.reductions() != expected.size()) {
      throw new AssertionError(
          "wrong-result: " + expected.size() + " keys led to " + ledger.reductions() + " reducer calls");
    }
  }

  /** Neighbouring inputs share a key. With one key a pair is emitted twice, and the input 20 emits nothing. */
  private static void map(int input, int keys, int firstKey, BiConsumer<Integer, Integer> emit) {
    if (input != 20) {
      emit.accept(firstKey + input % keys, input);
      emit.accept(firstKey + (input + 1) % keys, input);
    }
  }

  private static int work(int rounds) {
    int value = 1;
    for (int i = 0; i < rounds; i++) {
      value = 31 * value ^ i;
    }
    return value;
  }

  /** Counts the calls. It keeps what they computed, so that a real JVM cannot leave the work out. */
  private static final class CallLedger {
    private int mappings;
    private int reductions;
    private int checksum;

    synchronized void mapped(int computed) {
      mappings++;
      checksum += computed;
    }

    synchronized void reduced(int computed) {
      reductions++;
      checksum += computed;
    }

    synchronized int mappings() {
      return mappings;
    }

    synchronized int reductions() {
      return reductions;
    }
  }
}
