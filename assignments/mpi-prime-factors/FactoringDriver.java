import java.util.Arrays;

/** Starts the ranks, gives rank 0 the numbers, and checks the factors and who has worked for how long. */
class FactoringDriver {
  private static final long[] SMALL = {12, 1, 35, 12, 1L << 33, 97, 2, 360, 49, 1, 30_030};
  private static final long[] PRIMES = {
    1_000_003, 1_000_033, 1_000_037, 1_000_039, 1_000_081, 1_000_099, 1_000_117, 1_000_121
  };
  private static final int UNEVEN_LENGTH = 72;

  private final int size;

  FactoringDriver(int size) {
    this.size = size;
  }

  void factor(int count) throws InterruptedException {
    play(false, small(count, 0));
  }

  /** Two calls in a row on the same objects. */
  void factorTwice(int first, int second) throws InterruptedException {
    play(false, small(first, 0), small(second, 2));
  }

  /** Eight hard numbers, that far apart, among easy ones of about the same size. */
  void factorUneven(int apart, int mostTicks) throws InterruptedException {
    long[] numbers = new long[UNEVEN_LENGTH];
    for (int i = 0; i < numbers.length; i++) {
      boolean hard = i % apart == 0 && i / apart < PRIMES.length;
      numbers[i] = hard ? PRIMES[i / apart] : (25L + i) << 14;
    }
    long ticks = play(true, numbers);
    if (ticks > mostTicks) {
      throw new AssertionError("too-coarse: " + size + " ranks need " + ticks + " ticks for " + numbers.length
          + " numbers, of which those at 0, " + apart + ", " + 2 * apart + " ... " + 7 * apart
          + " cost about 1000 ticks each and the others about 20; at most " + mostTicks + " are allowed");
    }
  }

  private static long[] small(int count, int from) {
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = SMALL[(from + i) % SMALL.length];
    }
    return numbers;
  }

  private long play(boolean timed, long[]... batches) throws InterruptedException {
    WorkLedger books = new WorkLedger(batches);
    long ticks = 0;
    try {
      if (timed) {
        ticks = Communicator.time(size, world -> perform(world, books, batches));
      } else {
        Communicator.run(size, world -> perform(world, books, batches));
      }
    } finally {
      books.reportFault(); // a wrong result may well be the cause of a later deadlock
    }
    books.reportUnfactored();
    return ticks;
  }

  private void perform(Communicator world, WorkLedger books, long[][] batches) {
    Solution solution = new Solution(world, number -> books.factorize(number, world));
    for (int call = 0; call < batches.length; call++) {
      long[] given = world.rank() == 0 ? batches[call].clone() : null;
      long[][] factors = solution.factorAll(given);
      if (given != null) {
        books.check(call, given, factors, size);
      }
    }
  }

  private static final class WorkLedger {
    private final long[][] batches;
    private final boolean[][] factored;
    private String fault;
    private int divisions;

    WorkLedger(long[][] batches) {
      this.batches = batches;
      factored = new boolean[batches.length][];
      for (int call = 0; call < batches.length; call++) {
        factored[call] = new boolean[batches[call].length];
      }
    }

    synchronized long[] factorize(long number, Communicator world) {
      boolean known = false;
      for (int call = 0; call < batches.length; call++) {
        for (int i = 0; i < batches[call].length; i++) {
          if (batches[call][i] == number) {
            factored[call][i] = true;
            known = true;
          }
        }
      }
      if (!known) {
        note("rank " + world.rank() + " was set to factor " + number + ", which is not one of the numbers");
        return new long[0];
      }
      long[] factors = factorsOf(number);
      world.spend(divisions);
      divisions = 0;
      return factors;
    }

    synchronized void check(int call, long[] given, long[][] factors, int size) {
      long[] numbers = batches[call];
      String setting = (call == 0 ? "" : "in the second call ") + "with " + size + (size == 1 ? " rank" : " ranks");
      if (!Arrays.equals(given, numbers)) {
        note("factorAll changed the array that it was given");
      } else if (factors == null || factors.length != numbers.length) {
        note(setting + ", rank 0 returned " + (factors == null ? "null" : factors.length + " results")
            + " for " + numbers.length + " numbers");
      }
      for (int i = 0; fault == null && i < numbers.length; i++) {
        long[] expected = factorsOf(numbers[i]);
        if (!Arrays.equals(factors[i], expected)) {
          note(setting + ", the factors of " + numbers[i] + ", at index " + i + " of " + numbers.length
              + ", came out as " + Arrays.toString(factors[i]) + " instead of " + Arrays.toString(expected));
        }
      }
      divisions = 0;
    }

    synchronized void reportFault() {
      if (fault != null) {
        throw new AssertionError("wrong-result: " + fault);
      }
    }

    synchronized void reportUnfactored() {
      for (int call = 0; call < batches.length; call++) {
        for (int i = 0; i < batches[call].length; i++) {
          if (!factored[call][i] && batches[call][i] > 1) {
            throw new AssertionError("wrong-algorithm: no rank called the given factorize function for "
                + batches[call][i] + ", so its work cannot be counted");
          }
        }
      }
    }

    private void note(String what) {
      fault = fault == null ? what : fault;
    }

    private long[] factorsOf(long number) {
      long[] factors = new long[Long.SIZE];
      int count = 0;
      long rest = number;
      for (long divisor = 2; divisor * divisor <= rest; divisions++) {
        if (rest % divisor == 0) {
          factors[count++] = divisor;
          rest /= divisor;
        } else {
          divisor++;
        }
      }
      if (rest > 1) {
        factors[count++] = rest;
      }
      return Arrays.copyOf(factors, count);
    }
  }
}
