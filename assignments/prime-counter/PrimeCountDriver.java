/** Checks the submission's counts against a sieve, and that they rest on the supplied test. */
class PrimeCountDriver {
  /** A submission may know the primes up to here, so as to skip their multiples. */
  private static final int KNOWN = 10;

  private final int threads;
  private Solution solution;

  PrimeCountDriver(int threads) {
    this.threads = threads;
  }

  void countPrimes(int limit) throws Exception {
    long actual = solution().countPrimes(limit);
    boolean[] composite = new boolean[limit + 1];
    int expected = 0;
    int untested = 0;
    for (int n = 2; n <= limit; n++) {
      if (!composite[n]) {
        expected++;
        untested = n > KNOWN && !Primes.TestLedger.wasTested(n) ? n : untested;
        for (int multiple = n * n; multiple <= limit; multiple += n) {
          composite[multiple] = true;
        }
      }
    }
    if (actual != expected) {
      throw new AssertionError(
          "wrong-result: the number of primes up to and including " + limit + " is " + expected + ", not " + actual);
    } else if (untested != 0) {
      throw new AssertionError("wrong-algorithm: " + untested + " was counted without a call of Primes.isPrime");
    }
  }

  void countUnchecked(int limit) throws Exception {
    solution().countPrimes(limit);
  }

  private Solution solution() throws Exception {
    if (solution == null) {
      solution = new Solution(threads);
    }
    return solution;
  }
}
