// expect: wrong-result
// The count is atomic, but adding to it is a read and then a write, so a prime can be lost.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

class PrimeCounter {
  private final int threads;

  public PrimeCounter(int threads) {
    this.threads = threads;
  }

  public int countPrimes(int limit) throws Exception {
    AtomicInteger next = new AtomicInteger(2);
    AtomicInteger found = new AtomicInteger();
    together(threads, id -> {
      for (int n = next.getAndIncrement(); n <= limit; n = next.getAndIncrement()) {
        if (Primes.isPrime(n)) found.set(found.get() + 1);
      }
    });
    return found.get();
  }

  private interface Job {
    void run(int id) throws Exception;
  }

  private static void together(int count, Job job) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(count);
    List<Callable<Void>> jobs = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      int id = t;
      jobs.add(() -> {
        job.run(id);
        return null;
      });
    }
    for (Future<Void> done : pool.invokeAll(jobs)) done.get();
    pool.shutdown();
  }
}
