// expect: wrong-algorithm
// A quicksort whose pivot is a value near the mean. Nothing is merged.
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

class ParallelMergeSort {
  private final ForkJoinPool pool;
  private final int cutoff;

  ParallelMergeSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  void sort(int[] values) {
    pool.invoke(part(values, 0, values.length));
  }

  private ForkJoinTask<?> part(int[] values, int from, int to) {
    return ForkJoinTask.adapt(() -> {
      if (to - from <= cutoff) {
        Arrays.sort(values, from, to);
        return;
      }
      int pivot = pivot(values, from, to);
      int low = from;
      int high = to - 1;
      while (low <= high) {
        while (values[low] < pivot) {
          low++;
        }
        while (values[high] > pivot) {
          high--;
        }
        if (low <= high) {
          int value = values[low];
          values[low++] = values[high];
          values[high--] = value;
        }
      }
      ForkJoinTask.invokeAll(part(values, from, high + 1), part(values, low, to));
    });
  }

  private static int pivot(int[] values, int from, int to) {
    double mean = 0;
    for (int i = from; i < to; i++) {
      mean += (double) values[i] / (to - from);
    }
    int pivot = values[from];
    for (int i = from; i < to; i += 4) {
      pivot = Math.abs(values[i] - mean) < Math.abs(pivot - mean) ? values[i] : pivot;
    }
    return pivot;
  }
}
