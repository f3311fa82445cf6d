import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Sorts runs in an executor, and then merges them in rounds of doubling width. */
class BottomUpSort {
  private final int threads;
  private final int cutoff;

  BottomUpSort(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  void sort(int[] values) throws InterruptedException, ExecutionException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    try {
      for (int width = cutoff; width == cutoff || width / 2 < values.length; width *= 2) {
        List<Future<?>> round = new ArrayList<>();
        for (int start = 0; start < values.length; start += width) {
          int from = start;
          int to = Math.min(values.length, from + width);
          int middle = Math.min(to, from + width / 2);
          Runnable job = width == cutoff ? () -> Arrays.sort(values, from, to) : () -> merge(values, from, middle, to);
          round.add(executor.submit(job));
        }
        for (Future<?> job : round) {
          job.get();
        }
      }
    } finally {
      executor.shutdown();
    }
  }

  private static void merge(int[] values, int from, int middle, int to) {
    int[] merged = new int[to - from];
    int left = from;
    int right = middle;
    for (int i = 0; i < merged.length; i++) {
      boolean takesLeft = right == to || (left < middle && values[left] <= values[right]);
      merged[i] = takesLeft ? values[left++] : values[right++];
    }
    for (int i = 0; i < merged.length; i++) {
      values[from + i] = merged[i];
    }
  }
}
