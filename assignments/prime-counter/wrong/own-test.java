// expect: wrong-algorithm
// The supplied test is replaced by a cheaper one.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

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

  private static boolean isPrime(long n) {
    return IntStream.range(2, (int) n).noneMatch(divisor -> n % divisor == 0);
  }

  private static int count(AtomicLong next, int limit) {
    int found = 0;
    for (long n = next.getAndIncrement(); n <= limit; n = next.getAndIncrement()) {
      found += isPrime(n) ? 1 : 0;
    }
    return found;
  }
}
