// expect: wrong-result
// The thread that finds nobody else running reports the total, though some may not have been started yet.
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

class PrimeCounter {
  private final int threads;

  public PrimeCounter(int threads) {
    this.threads = threads;
  }

  public int countPrimes(int limit) {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger total = new AtomicInteger();
    CompletableFuture<Integer> result = new CompletableFuture<>();
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int first = 2 + t;
      team[t] = new Thread(() -> {
        for (int n = first; n <= limit; n += threads) {
          if (Primes.isPrime(n)) total.incrementAndGet();
        }
        if (running.decrementAndGet() == 0) result.complete(total.get());
      });
    }
    for (Thread member : team) {
      running.incrementAndGet();
      member.start();
    }
    return result.join();
  }
}
