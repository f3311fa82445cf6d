/** Hands the submission pairs of numbers, and checks each sum against a ripple of carries. */
class AdderDriver {
  private static final int MOST_SHOWN = 24;

  private final int threads;
  private final int cutoff;
  private Solution solution;
  private boolean[] preparedA;
  private boolean[] preparedB;

  AdderDriver(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  void add(int length) throws Exception {
    check(noise(length, 1), noise(length, 2));
  }

  /** Adds every number of that length to the given one. */
  void addAll(int length, int number) throws Exception {
    for (int other = 0; other < 1 << length; other++) {
      check(bits(length, number), bits(length, other));
    }
  }

  /** The lowest position makes a carry, and all the others pass it on. */
  void addWithLongCarry(int length) throws Exception {
    boolean[] a = new boolean[length];
    boolean[] b = new boolean[length];
    for (int i = 0; i < length; i++) {
      a[i] = i % 3 == 0;
      b[i] = !a[i] || i == 0;
    }
    check(a, b);
  }

  /** Most positions pass a carry on. At growing distances, one makes a carry and the next ends it. */
  void addWithRuns(int length) throws Exception {
    boolean[] a = noise(length, 3);
    boolean[] b = new boolean[length];
    for (int i = 0; i < length; i++) {
      b[i] = !a[i];
    }
    for (int run = 1, at = 0; at < length; at += run * run, run++) {
      a[at] = run % 2 == 1;
      b[at] = a[at];
    }
    check(a, b);
  }

  void prepare(int length) {
    preparedA = noise(length, 1);
    preparedB = noise(length, 2);
  }

  void addPrepared() throws Exception {
    solution().add(preparedA, preparedB);
  }

  private Solution solution() throws Exception {
    if (solution == null) {
      solution = new Solution(threads, cutoff);
    }
    return solution;
  }

  private void check(boolean[] a, boolean[] b) throws Exception {
    boolean[] givenA = a.clone();
    boolean[] givenB = b.clone();
    boolean[] sum = solution().add(givenA, givenB);
    if (sum == null || sum.length != a.length + 1) {
      throw wrong(a, b, sum == null ? "the sum is null" : "the sum has " + sum.length + " bits, not " + (a.length + 1));
    }
    boolean carry = false;
    for (int i = 0; i < a.length; i++) {
      if (givenA[i] != a[i] || givenB[i] != b[i]) {
        throw wrong(a, b, "add changed bit " + i + " of a number that it was given");
      } else if (sum[i] != (a[i] ^ b[i] ^ carry)) {
        throw wrong(a, b, "bit " + i + " of the sum is wrong; the carry into it is " + (carry ? 1 : 0));
      }
      carry = a[i] == b[i] ? a[i] : carry;
    }
    if (sum[a.length] != carry) {
      throw wrong(a, b, "the last bit of the sum must be the carry out, which is " + (carry ? 1 : 0));
    }
  }

  private static AssertionError wrong(boolean[] a, boolean[] b, String fault) {
    String input =
        a.length > 0 && a.length <= MOST_SHOWN
            ? spell(a) + " + " + spell(b) + " (bit 0 first)"
            : "two numbers of " + a.length + " bits";
    return new AssertionError("wrong-result: for " + input + ", " + fault);
  }

  private static String spell(boolean[] number) {
    StringBuilder text = new StringBuilder();
    for (boolean bit : number) {
      text.append(bit ? '1' : '0');
    }
    return text.toString();
  }

  private static boolean[] bits(int length, int number) {
    boolean[] bits = new boolean[length];
    for (int i = 0; i < length; i++) {
      bits[i] = (number >> i & 1) == 1;
    }
    return bits;
  }

  private static boolean[] noise(int length, int seed) {
    boolean[] bits = new boolean[length];
    int state = seed * 0x9E3779B9 + length;
    for (int i = 0; i < length; i++) {
      state = state * 1_664_525 + 1_013_904_223;
      bits[i] = state < 0;
    }
    return bits;
  }
}
