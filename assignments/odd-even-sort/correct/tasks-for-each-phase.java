import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Hands each phase to an executor, and waits for its tasks. */
class ExecutorOddEvenSort {
  private final int threads;

  ExecutorOddEvenSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException, ExecutionException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    try {
      for (int phase = 0; phase < values.length; phase++) {
        List<Callable<Object>> shares = new ArrayList<>();
        for (int t = 0; t < threads; t++) {
          int first = phase % 2 + 2 * t;
          shares.add(Executors.callable(() -> pass(values, first, 2 * threads)));
        }
        for (Future<Object> share : executor.invokeAll(shares)) {
          share.get();
        }
      }
    } finally {
      executor.shutdown();
    }
  }

  private static void pass(int[] values, int first, int stride) {
    for (int i = first; i + 1 < values.length; i += stride) {
      if (values[i] > values[i + 1]) {
        int value = values[i];
        values[i] = values[i + 1];
        values[i + 1] = value;
      }
    }
  }
}
