import java.util.Arrays;

/** Hands the submission arrays, and checks their prefix sums. */
class PrefixDriver {
  private final int threads;
  private final int cutoff;
  private Solution solution;
  private int[] prepared;

  PrefixDriver(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  void prefixSums(int length) throws Exception {
    check(values(length, 0));
  }

  void prefixSumsOfLargeValues(int length) throws Exception {
    check(values(length, 2_000_000_000));
  }

  void prepare(int length) {
    prepared = values(length, 0);
  }

  void prefixSumsOfPrepared() throws Exception {
    solution().prefixSums(prepared);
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
    int[] given = values.clone();
    long[] sums = solution().prefixSums(given);
    if (sums == null || sums.length != values.length) {
      throw wrong(values, sums == null ? "the result is null" : "the result has " + sums.length + " entries");
    }
    long expected = 0;
    for (int i = 0; i < values.length; i++) {
      expected += values[i];
      if (given[i] != values[i]) {
        throw wrong(values, "prefixSums changed index " + i + " of the array that it was given");
      } else if (sums[i] != expected) {
        throw wrong(values, "the sum up to and including index " + i + " is " + expected + ", not " + sums[i]);
      }
    }
  }

  private static AssertionError wrong(int[] values, String fault) {
    String input = values.length <= 10 ? Arrays.toString(values) : values.length + " values";
    return new AssertionError("wrong-result: for " + input + ", " + fault);
  }
}
