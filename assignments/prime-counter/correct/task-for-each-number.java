import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Queues one task for each number, and lets the pool's threads take them as they come free. */
class QueuedCounter {
  private final int threads;

  QueuedCounter(int threads) {
    this.threads = threads;
  }

  int countPrimes(int limit) throws InterruptedException, ExecutionException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    List<Future<Boolean>> answers = new ArrayList<>();
    IntStream.rangeClosed(2, limit).forEach(n -> answers.add(executor.submit(() -> Primes.isPrime(n))));
    executor.shutdown();
    int total = 0;
    for (Future<Boolean> answer : answers) {
      total += answer.get() ? 1 : 0;
    }
    return total;
  }
}
