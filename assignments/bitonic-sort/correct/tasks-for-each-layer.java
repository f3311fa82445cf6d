import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Hands each layer's comparators to an executor, in equal shares. */
class ExecutorBitonicSort {
  private final int threads;

  ExecutorBitonicSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException, ExecutionException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    try {
      for (int run = 2; run <= values.length; run *= 2) {
        for (int gap = run / 2; gap > 0; gap /= 2) {
          List<Callable<Void>> shares = new ArrayList<>();
          for (int t = 0; t < threads; t++) {
            shares.add(share(values, run, gap, t));
          }
          for (Future<Void> share : executor.invokeAll(shares)) {
            share.get();
          }
        }
      }
    } finally {
      executor.shutdown();
    }
  }

  private Callable<Void> share(int[] values, int run, int gap, int first) {
    return () -> {
      for (int k = first; k < values.length / 2; k += threads) {
        int i = 2 * k - k % gap;
        int a = values[i];
        int b = values[i + gap];
        if ((i & run) == 0 ? a > b : a < b) {
          values[i] = b;
          values[i + gap] = a;
        }
      }
      return null;
    };
  }
}
