import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Hands the submission arrays, and checks that each ends up in order, with the values that it had. */
class SortDriver {
  private static final int MOST_SHOWN = 16;
  private static final int SHORT = 64;

  private final int threads;
  private final int cutoff;
  private Solution solution;
  private int[] prepared;

  SortDriver(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  /** Values in no order: small ones while a message can show them, and else from the whole range of int. */
  void sort(int length) throws Exception {
    check(values(length, length <= MOST_SHOWN ? i -> scramble(i) % 100 : SortDriver::scramble));
  }

  void sortDescending(int length) throws Exception {
    check(values(length, i -> length - i));
  }

  void sortRepeats(int length) throws Exception {
    int[] few = {Integer.MAX_VALUE, 0, Integer.MIN_VALUE, -1, 7};
    check(values(length, i -> few[Math.floorMod(scramble(i), few.length)]));
  }

  /** Zeros and ones: the bits of the pattern, lowest first. */
  void sortBits(int length, int pattern) throws Exception {
    check(values(length, i -> pattern >> i & 1));
  }

  /** Most values are tiny beside the largest. */
  void sortSkewed(int length) throws Exception {
    check(values(length, i -> scramble(i) >>> 1 + (scramble(length + i) & 15)));
  }

  /**
   * Values grow along the array, but are in no order among their neighbours. In a short array they all differ, and
   * each is at most one cell from its place.
   */
  void sortRising(int length) throws Exception {
    IntUnaryOperator swappedPairs = i -> 1_000_000_000 + 7919 * (i % 2 == 1 ? i + 1 : i - 1);
    check(values(length, length <= SHORT ? swappedPairs : i -> 16 * i + Math.floorMod(scramble(i), length)));
  }

  void prepare(int length) {
    prepared = values(length, SortDriver::scramble);
  }

  void sortPrepared() throws Exception {
    solution().sort(prepared.clone());
  }

  private Solution solution() throws Exception {
    if (solution == null) {
      solution = new Solution(threads, cutoff);
    }
    return solution;
  }

  private void check(int[] input) throws Exception {
    int[] output = input.clone();
    solution().sort(output);
    if (digest(output) != digest(input)) {
      throw wrong(input, output, "some values are lost, and others have taken their places");
    }
    for (int i = 1; i < output.length; i++) {
      if (output[i - 1] > output[i]) {
        throw wrong(input, output, output[i - 1] + " at index " + (i - 1) + " stands before " + output[i]);
      }
    }
  }

  private static AssertionError wrong(int[] input, int[] output, String fault) {
    String call =
        input.length <= MOST_SHOWN
            ? "sort turned " + Arrays.toString(input) + " into " + Arrays.toString(output)
            : "sort was given " + input.length + " values";
    return new AssertionError("wrong-result: " + call + "; afterwards " + fault);
  }

  /** A hash that ignores order. It costs far less than sorting a copy. */
  private static long digest(int[] values) {
    long digest = 0;
    for (int value : values) {
      long mixed = value * 0x9E3779B97F4A7C15L;
      digest += mixed ^ mixed >>> 29;
    }
    return digest;
  }

  private static int[] values(int length, IntUnaryOperator valueAt) {
    int[] values = new int[length];
    Arrays.setAll(values, valueAt);
    return values;
  }

  private static int scramble(int index) {
    int mixed = (index + 1) * 0x9E3779B9;
    mixed = (mixed ^ mixed >>> 15) * 0x85EBCA6B;
    return mixed ^ mixed >>> 13;
  }
}
