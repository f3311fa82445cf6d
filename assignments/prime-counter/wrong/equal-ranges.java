// expect: too-coarse
// Each thread gets one range of the same length, so the last has most of the work.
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
    int from = Math.max(3, (limit + 1) * me / threads) | 1;
    int to = (limit + 1) * (me + 1) / threads;
    for (int n = from; n < to; n += 2) {
      found += Primes.isPrime(n) ? 1 : 0;
    }
    return found;
  }
}
