// expect: too-coarse
// The lock is held during the test, so one number is tested at a time.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

class PrimeCounter {
  private final int threads;

  public PrimeCounter(int threads) {
    this.threads = threads;
  }

  public int countPrimes(int limit) throws InterruptedException {
    AtomicLong next = new AtomicLong(2);
    AtomicInteger total = new AtomicInteger();
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      team[t] = new Thread(() -> total.addAndGet(count(next, limit)));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
    return total.get();
  }

  private static int count(AtomicLong next, int limit) {
    int found = 0;
    for (long n = next.getAndIncrement(); n <= limit; n = next.getAndIncrement()) {
      synchronized (next) {
        found += Primes.isPrime((int) n) ? 1 : 0;
      }
    }
    return found;
  }
}
