import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Threads draw sixteen numbers at a time, the largest piece that the handout suggests. */
class PieceCounter {
  private final int threads;

  PieceCounter(int threads) {
    this.threads = threads;
  }

  public int countPrimes(int limit) throws InterruptedException {
    AtomicLong next = new AtomicLong(1);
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
    for (long from = next.getAndAdd(16); from <= limit; from = next.getAndAdd(16)) {
      for (long n = from; n < from + 16 && n <= limit; n++) {
        found += Primes.isPrime((int) n) ? 1 : 0;
      }
    }
    return found;
  }
}
