// expect: wrong-algorithm
// Every thread tests all numbers, and only then asks whether a prime is its own to count.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

class DealtCounter {
  private final int threads;

  DealtCounter(int threads) {
    this.threads = threads;
  }

  int countPrimes(int limit) throws InterruptedException, ExecutionException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    List<Future<Integer>> counts = new ArrayList<>();
    for (int t = 0; t < threads; t++) {
      int me = t;
      counts.add(executor.submit(() -> count(me, limit)));
    }
    executor.shutdown();
    int total = limit >= 2 ? 1 : 0;
    for (Future<Integer> count : counts) {
      total += count.get();
    }
    return total;
  }

  private int count(int me, int limit) {
    int found = 0;
    for (int n = 3; n <= limit; n++) {
      found += Primes.isPrime(n) && n % threads == me ? 1 : 0;
    }
    return found;
  }
}
