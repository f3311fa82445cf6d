import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/** Halves the range down to a few numbers, and leaves the balance to work stealing. */
class StealingCounter {
  private final ForkJoinPool pool;

  StealingCounter(int threads) {
    pool = new ForkJoinPool(threads);
  }

  long countPrimes(int limit) {
    return pool.submit(() -> count(0, limit + 1)).join();
  }

  private static long count(int from, int to) {
    if (to - from <= 4) {
      return IntStream.range(from, to).filter(Primes::isPrime).count();
    }
    int middle = (from + to) >>> 1;
    ForkJoinTask<Long> upper = ForkJoinTask.adapt(() -> count(middle, to)).fork();
    return count(from, middle) + upper.join();
  }
}
