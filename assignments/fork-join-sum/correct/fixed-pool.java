import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Cuts the array into flat slices, and gives them to an executor. */
class SlicedSum {
  private final int threads;
  private final int slice;

  SlicedSum(int threads, int slice) {
    this.threads = threads;
    this.slice = slice;
  }

  long sum(int[] values) throws InterruptedException, ExecutionException {
    List<Callable<Long>> jobs = new ArrayList<>();
    IntStream.iterate(0, from -> from < values.length, from -> from + slice)
        .forEach(from -> jobs.add(() -> add(values, from, Math.min(values.length, from + slice))));
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    try {
      long total = 0;
      for (Future<Long> part : executor.invokeAll(jobs)) {
        total += part.get();
      }
      return total;
    } finally {
      executor.shutdown();
      executor.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private static long add(int[] values, int from, int to) {
    long total = 0;
    while (from < to) {
      total += values[from++];
    }
    return total;
  }
}
