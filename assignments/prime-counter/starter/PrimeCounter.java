/** Counts primes on several threads. The handout says what you may use and what is graded. */
public class PrimeCounter {
  public PrimeCounter(int threads) {
    // Primes.isPrime(n) is supplied. Your part is to decide which thread tests which number.
  }

  public int countPrimes(int limit) {
    throw new UnsupportedOperationException("not written yet");
  }
}
