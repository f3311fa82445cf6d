// expect: wrong-result
// The threads add their counts to one plain cell.
import java.util.concurrent.atomic.AtomicLong;

class PrimeCounter {
  private final int threads;

  public PrimeCounter(int threads) {
    this.threads = threads;
  }

  public int countPrimes(int limit) throws InterruptedException {
    AtomicLong next = new AtomicLong(2);
    int[] total = {0};
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      team[t] = new Thread(() -> total[0] += count(next, limit));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
    return total[0];
  }

  private static int count(AtomicLong next, int limit) {
    int found = 0;
    for (long n = next.getAndIncrement(); n <= limit; n = next.getAndIncrement()) {
      found += Primes.isPrime((int) n) ? 1 : 0;
    }
    return found;
  }
}
