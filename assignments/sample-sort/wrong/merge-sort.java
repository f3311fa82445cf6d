// expect: wrong-algorithm
// A merge sort: there are no splitters, and the last merge takes in every value.
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

class SampleSort {
  private final ForkJoinPool pool;
  private final int cutoff;

  public SampleSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public void sort(int[] values) {
    pool.invoke(part(values, new int[values.length], 0, values.length));
  }

  private ForkJoinTask<?> part(int[] values, int[] spare, int from, int to) {
    return ForkJoinTask.adapt(() -> {
      if (to - from <= cutoff) {
        Arrays.sort(values, from, to);
      } else {
        int middle = (from + to) >>> 1;
        ForkJoinTask.invokeAll(part(values, spare, from, middle), part(values, spare, middle, to));
        merge(values, spare, from, middle, to);
      }
    });
  }

  private static void merge(int[] values, int[] spare, int from, int middle, int to) {
    System.arraycopy(values, from, spare, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      values[out] = right < to && values[right] < spare[left] ? values[right++] : spare[left++];
    }
  }
}
