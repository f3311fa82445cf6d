// expect: too-coarse
// Each task is awaited before the next is submitted.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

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
        for (Callable<Object> share : shares) {
          executor.submit(share).get();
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
