/** Hands the submission arrays, and checks their sums. */
class SumDriver {
  private final int threads;
  private final int cutoff;
  private Solution solution;
  private int[] prepared;

  SumDriver(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  void sum(int length) throws Exception {
    check(values(length, 0));
  }

  void sumLargeValues(int length) throws Exception {
    check(values(length, 2_000_000_000));
  }

  void prepare(int length) {
    prepared = values(length, 0);
  }

  void sumPrepared() throws Exception {
    solution().sum(prepared);
  }

  private Solution solution() throws Exception {
    if (solution == null) {
      solution = new Solution(threads, cutoff);
    }
    return solution;
  }

  private static int[] values(int length, int base) {
    int[] values = new int[length];
    for (int i = 0; i < length; i++) {
      values[i] = base + (i % 3 == 2 ? -1 : 1) * (1 + i % 97 * (i % 89));
    }
    return values;
  }

  private void check(int[] values) throws Exception {
    long expected = 0;
    for (int value : values) {
      expected += value;
    }
    int[] given = values.clone();
    long actual = solution().sum(given);
    if (actual != expected) {
      throw new AssertionError(
          "wrong-result: the sum of " + values.length + " values came out as " + actual + ", but is " + expected);
    } else if (!java.util.Arrays.equals(given, values)) {
      throw new AssertionError("wrong-result: sum changed the array that it was given");
    }
  }
}
