/** The primality test to use. It is slow on purpose, and stands in for a test of very large numbers. */
public final class Primes {
  private static final int COSTLIEST = 1_000;

  private Primes() {}

  /** Any thread may call this. Up to 1,000 its cost grows with the cube of {@code n}, prime or not. */
  public static boolean isPrime(int n) {
    TestLedger.note(n);
    int size = Math.max(0, Math.min(n, COSTLIEST));
    int odd = 1;
    for (int round = size * size * size / 50_000; round > 0; round--) {
      odd = odd * odd + 2;
    }
    // An odd number is never 0. Asking keeps the compiler from dropping the loop.
    return odd != 0 && byDivision(n);
  }

  private static boolean byDivision(int n) {
    for (int divisor = 2; divisor <= n / divisor; divisor++) {
      if (n % divisor == 0) {
        return false;
      }
    }
    return n >= 2;
  }

  /** The grader's record of the numbers that were tested. It is not for submissions. */
  static final class TestLedger {
    private static final boolean[] TESTED = new boolean[COSTLIEST + 1];

    private TestLedger() {}

    static synchronized void note(int n) {
      if (n >= 0 && n <= COSTLIEST) {
        TESTED[n] = true;
      }
    }

    static synchronized boolean wasTested(int n) {
      return TESTED[n];
    }
  }
}
